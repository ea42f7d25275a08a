// What a package needs to give results of its own that remember their inputs.

export { normalVariate } from './distributions/variates.ts';
export { rescaledInputs, type SharedInput, sharedInput } from './inputs/shared-input.ts';
export { createSampler, type Sampler } from './monte-carlo/sampler.ts';
export { planTrials, summariseDraws } from './monte-carlo/simulation.ts';
