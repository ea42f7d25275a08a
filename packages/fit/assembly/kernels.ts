// AssemblyScript. Each kernel has a twin in TypeScript, which defines it.
export { invert, respond } from './batch';
export { move } from './move';
