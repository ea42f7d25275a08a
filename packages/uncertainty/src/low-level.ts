// What a package needs to give results of its own that remember their inputs.
export { createSampler, type Sampler } from './sampler.ts';
export { type SharedInput, sharedInput } from './shared-input.ts';
export { planTrials, summariseDraws } from './simulation.ts';
export { normalVariate } from './variates.ts';
