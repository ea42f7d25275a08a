import { Series } from '@polycal/series';
import { ARRAYS, type BatchArguments, CHUNK, SERIES, startModule } from '../../simd/module.ts';
import type { KernelInput } from '../kernel-input.ts';
import type { BatchKernels } from './scalar.ts';

/** The table of the inverse follows the chunk's five arrays. */
const TABLE = ARRAYS + 5 * CHUNK;

/** The batch kernels in WebAssembly SIMD, if it runs here. */
export function simdBatchKernels(): BatchKernels | undefined {
  const wasm = startModule();
  if (!wasm) return undefined;
  const { memory } = wasm;
  const [input, u, values, uncertainties, shares] = [0, 1, 2, 3, 4].map((k) =>
    memory.subarray(ARRAYS + k * CHUNK, ARRAYS + (k + 1) * CHUNK),
  );
  let curve: KernelInput;
  const common = (count: number): BatchArguments => {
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
