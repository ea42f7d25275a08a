// AssemblyScript. The twins of src/kernels/scalar.ts, two doubles at a time. Their names are short, since they are shipped as text.
export { foldChebyshevRows as fit } from './chebyshev-rows';
export { cholesky } from './cholesky';
export { foldRows as fold } from './fold';
