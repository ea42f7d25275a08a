import { instantiate } from '@polycal/linalg/low-level';
import { Series } from '@polycal/series';
import { LIMITS } from '../../outcome/limits.ts';
import { CELLS, type KernelInput } from '../kernel-input.ts';
import { type BatchKernels, CHUNK } from './scalar.ts';
import { WASM } from './wasm.generated.ts';

type Common = [
  chunk: number,
  count: number,
  series: number,
  terms: number,
  errors: number,
  low: number,
  high: number,
];

/** Addresses are in bytes. */
interface Exports {
  respond(...common: Common): number;
  invert(...all: [...Common, table: number, first: number, last: number]): number;
}

// The layout of the memory, in doubles, above the kernels' working tiles: seven, and one for each term.
const ARRAYS = 64 * (8 + LIMITS.degree);
const TABLE = ARRAYS + 5 * CHUNK;
const SERIES = TABLE + 4 * CELLS;

/** The batch kernels in WebAssembly SIMD, if it runs here. Their memory has one fixed size. */
export function simdBatchKernels(): BatchKernels | undefined {
  const wasm = instantiate<Exports>(WASM, SERIES + (LIMITS.degree + 3) * (LIMITS.degree + 1));
  if (!wasm) return undefined;
  const { memory } = wasm;
  const [input, u, values, uncertainties, shares] = [0, 1, 2, 3, 4].map((k) =>
    memory.subarray(ARRAYS + k * CHUNK, ARRAYS + (k + 1) * CHUNK),
  );
  let curve: KernelInput;
  const common = (count: number): Common => {
    const terms = curve.coefficients.length;
    return [8 * ARRAYS, count, 8 * SERIES, terms, curve.factor.length / terms, curve.low, curve.high];
  };
  return {
    chunk: { input, u, values, uncertainties, shares },
    prepare(next) {
      curve = next;
      const terms = curve.coefficients.length;
      memory.set(curve.table, TABLE);
      memory.set(curve.coefficients, SERIES);
      memory.set(new Series(curve.coefficients).derivative().coefficients, SERIES + terms);
      memory.set(curve.factor, SERIES + 2 * terms);
    },
    // A last, partial tile also works on stale rows, which at worst sends the caller looking for a row that was left.
    respond: (count) => wasm.exports.respond(...common(count)) !== 0,
    invert: (count) => wasm.exports.invert(...common(count), 8 * TABLE, curve.first, curve.last) !== 0,
  };
}
