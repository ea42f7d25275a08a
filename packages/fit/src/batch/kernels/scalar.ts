import { CHUNK } from '../../simd/module.ts';
import { CELLS, type KernelInput } from '../kernel-input.ts';

const MAX_NEWTON_STEPS = 6;
/** Newton's method squares its error, so after a step this small only rounding is left. */
const SETTLED = 1e-9;

/** The kernels' working arrays, each `CHUNK` long. */
export interface Chunk {
  readonly input: Float64Array;
  readonly u: Float64Array;
  readonly values: Float64Array;
  /** Not finite for a row that the kernel leaves to its caller. */
  readonly uncertainties: Float64Array;
  /** The fraction of each variance that is due to the coefficients. */
  readonly shares: Float64Array;
}

/** Batch evaluation. `respond` and `invert` convert the first `count` rows, and say whether they left none. */
export interface BatchKernels {
  readonly chunk: Chunk;
  prepare(curve: KernelInput): void;
  respond(count: number): boolean;
  invert(count: number): boolean;
}

/** The readable definition of the batch kernels. */
export function scalarBatchKernels(): BatchKernels {
  const [input, u, values, uncertainties, shares, basis] = Array.from(
    { length: 6 },
    () => new Float64Array(CHUNK),
  );
  const at = { value: 0.5, slope: 0.5 };
  let curve: KernelInput;

  /** Sets `basis`, and the value and slope in the scaled variable. Tₖ′ = k·Uₖ₋₁, and U has the same recurrence. */
  function evaluate(t: number): void {
    const c = curve.coefficients;
    let [value, slope, uBefore, uNow] = [c[0], 0, 0, 1];
    basis[0] = 1;
    for (let k = 1; k < c.length; k++) {
      basis[k] = t * uNow - uBefore;
      value += c[k] * basis[k];
      slope += k * c[k] * uNow;
      const uNext = 2 * t * uNow - uBefore;
      uBefore = uNow;
      uNow = uNext;
    }
    at.value = value;
    at.slope = slope;
  }

  /** Records a row whose reading adds `own` to the standard uncertainty of the response. Returns whether it stands. */
  function finish(i: number, value: number, own: number, sensitivity: number, valid: boolean): boolean {
    const { factor, coefficients } = curve;
    let model = 0;
    for (let column = 0; column < factor.length; column += coefficients.length) {
      let loading = 0;
      for (let k = 0; k < coefficients.length; k++) loading += factor[column + k] * basis[k];
      model += loading * loading;
    }
    const variance = model + own * own;
    values[i] = value;
    shares[i] = model / variance;
    uncertainties[i] = valid && u[i] >= 0 ? Math.sqrt(variance) * sensitivity : Number.NaN;
    return uncertainties[i] < Infinity;
  }

  return {
    chunk: { input, u, values, uncertainties, shares },
    prepare(next) {
      curve = next;
    },
    respond(count) {
      const { low, high } = curve;
      let complete = true;
      for (let i = 0; i < count; i++) {
        const x = input[i];
        evaluate((x - low - (high - x)) / (high - low));
        if (!finish(i, at.value, ((2 * at.slope) / (high - low)) * u[i], 1, x >= low && x <= high))
          complete = false;
      }
      return complete;
    },
    invert(count) {
      const { low, high, first, last, table } = curve;
      const half = (high - low) / 2;
      let complete = true;
      for (let i = 0; i < count; i++) {
        const position = ((input[i] - first) / (last - first)) * CELLS;
        const inside = position > 0 && position < CELLS;
        const cell = inside ? 4 * Math.floor(position) : 0;
        const s = position - cell / 4;
        let t = table[cell] + s * (table[cell + 1] + s * (table[cell + 2] + s * table[cell + 3]));
        let step = Infinity;
        for (let n = 0; inside && n < MAX_NEWTON_STEPS && Math.abs(step) > SETTLED; n++) {
          evaluate(t);
          step = (at.value - input[i]) / at.slope;
          t -= step;
        }
        evaluate(t);
        const x = t < 0 ? low + (1 + t) * half : high - (1 - t) * half;
        if (!finish(i, x, u[i], half / Math.abs(at.slope), Math.abs(step) <= SETTLED && Math.abs(t) < 1))
          complete = false;
      }
      return complete;
    },
  };
}
