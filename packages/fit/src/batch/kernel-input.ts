import type { Calibration } from '../curve/calibration.ts';

/** How many equal cells of the response range the inverse is tabulated in. */
export const CELLS = 256;

/** A calibration as the flat arrays that the kernels read. */
export interface KernelInput {
  readonly low: number;
  readonly high: number;
  readonly coefficients: Float64Array;
  /** The columns of the covariance factor, one after another. Each has only zeros past a degree that is one more than that of the one before. */
  readonly factor: Float64Array;
  /** For the inverse: f at the two ends of the domain, and a cubic in each cell that gives the scaled stimulus. */
  readonly first: number;
  readonly last: number;
  readonly table: Float64Array;
}

/** Hermite cubics through the inverse and its slope at the edges of the cells. */
function tabulate({ series, slope, inverse }: Calibration, first: number, last: number): Float64Array {
  const [low, high] = series.domain;
  const nodes = Array.from({ length: CELLS + 1 }, (_, i) => {
    const x = inverse.inside(first + ((last - first) * i) / CELLS)[0] ?? high;
    return {
      t: (x - low - (high - x)) / (high - low),
      rate: (2 * (last - first)) / CELLS / (slope.evaluate(x) * (high - low)),
    };
  });
  const table = new Float64Array(4 * CELLS);
  for (let i = 0; i < CELLS; i++) {
    const rise = nodes[i + 1].t - nodes[i].t;
    // Where the curve is nearly flat its inverse is steep; capping the slopes keeps the cubic inside its cell.
    const [a, b] = [nodes[i], nodes[i + 1]].map(({ rate }) => Math.min(Math.abs(rate), 3 * rise));
    table.set([nodes[i].t, a, 3 * rise - 2 * a - b, a + b - 2 * rise], 4 * i);
  }
  return table;
}

/** A factor of the same covariance in the shape that the kernels assume, by Givens rotations. That of a fit has it already. */
function triangular(factor: readonly (readonly number[])[]): number[][] {
  const columns = factor.map((column) => [...column]);
  for (let pivot = columns.length - 1; pivot > 0; pivot--) {
    const kept = columns[pivot];
    const row = kept.length - columns.length + pivot;
    for (const other of columns.slice(0, pivot).filter((column) => column[row] !== 0)) {
      const length = Math.hypot(kept[row], other[row]);
      const [cos, sin] = [kept[row] / length, other[row] / length];
      for (let k = 0; k <= row; k++)
        [kept[k], other[k]] = [cos * kept[k] + sin * other[k], cos * other[k] - sin * kept[k]];
    }
  }
  return columns;
}

const inverseInputs = /* @__PURE__ */ new WeakMap<Calibration, KernelInput>();

export function kernelInputOf(calibration: Calibration, inverting: boolean): KernelInput {
  const known = inverseInputs.get(calibration);
  if (known) return known;
  const { series } = calibration;
  const [low, high] = series.domain;
  const [first, last] = [series.evaluate(low), series.evaluate(high)];
  const curve = {
    low,
    high,
    coefficients: Float64Array.from(series.coefficients),
    factor: Float64Array.from(triangular(calibration.factor).flat()),
    first,
    last,
    table: inverting ? tabulate(calibration, first, last) : new Float64Array(0),
  };
  if (inverting) inverseInputs.set(calibration, curve);
  return curve;
}
