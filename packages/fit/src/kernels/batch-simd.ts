import { instantiate } from '@polycal/linalg/low-level';
import { Series } from '@polycal/series';
import { CELLS, type Plan } from '../batch/plan.ts';
import { LIMITS } from '../limits.ts';
import { type BatchKernels, CHUNK } from './batch-scalar.ts';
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

// The layout of the memory, in doubles, above the module's own data.
const ARRAYS = 1024;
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
  let plan: Plan;
  const common = (count: number): Common => {
    const terms = plan.coefficients.length;
    return [8 * ARRAYS, count, 8 * SERIES, terms, plan.factor.length / terms, plan.low, plan.high];
  };
  return {
    chunk: { input, u, values, uncertainties, shares },
    prepare(next) {
      plan = next;
      const terms = plan.coefficients.length;
      memory.set(plan.table, TABLE);
      memory.set(plan.coefficients, SERIES);
      memory.set(new Series(plan.coefficients).derivative().coefficients, SERIES + terms);
      memory.set(plan.factor, SERIES + 2 * terms);
    },
    // A last, partial tile also works on stale rows, which at worst sends the caller looking for a row that was left.
    respond: (count) => wasm.exports.respond(...common(count)) !== 0,
    invert: (count) => wasm.exports.invert(...common(count), 8 * TABLE, plan.first, plan.last) !== 0,
  };
}
