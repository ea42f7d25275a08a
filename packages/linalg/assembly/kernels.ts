// AssemblyScript. The twins of src/kernels/scalar.ts, two doubles at a time.
export { cholesky } from './cholesky';
export { expandChebyshev, foldRows } from './fold';
