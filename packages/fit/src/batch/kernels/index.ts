// The one place that knows there are two sets of batch kernels.
import { type BatchKernels, scalarBatchKernels } from './scalar.ts';
import { simdBatchKernels } from './simd.ts';

/** Fewer rows than this do not repay starting WebAssembly. */
const LEAST_SIMD_ROWS = 200;

let scalar: BatchKernels | undefined;
let fastest: BatchKernels | undefined;

export function batchKernels(rows: number): BatchKernels {
  if (rows >= LEAST_SIMD_ROWS) {
    fastest ??= simdBatchKernels() ?? batchKernels(0);
    return fastest;
  }
  scalar ??= scalarBatchKernels();
  return scalar;
}
