// What a package needs to give results of its own that remember their inputs.

export { linkTo, targetOf } from './archive/identities.ts';
export { normalVariate, unitVariate } from './distributions/variates.ts';
export { rescaledInputs, type SharedInput, sharedInput } from './inputs/shared-input.ts';
export { errorOf, type SourceOfErrors, sourcesOf } from './inputs/sources.ts';
export type { Input } from './lineage/lineage.ts';
export { createSampler, type Sampler } from './monte-carlo/sampler.ts';
export { planTrials, summariseDraws } from './monte-carlo/simulation.ts';
export { SLOPES } from './propagation/functions.ts';
