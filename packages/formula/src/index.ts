export { convertSamples } from './convert-samples.ts';
export { Formula } from './formula.ts';
export { FORMULA_LIMITS } from './limits.ts';
