// AssemblyScript. The twins of src/kernels/scalar.ts, two doubles at a time.
export { foldChebyshevRows } from './chebyshev-rows';
export { cholesky } from './cholesky';
export { foldRows } from './fold';
