import { type BatchKernels, scalarBatchKernels } from './batch-scalar.ts';

export { CHUNK, type Chunk } from './batch-scalar.ts';

let scalar: BatchKernels | undefined;

export function batchKernels(_rows: number): BatchKernels {
  scalar ??= scalarBatchKernels();
  return scalar;
}
