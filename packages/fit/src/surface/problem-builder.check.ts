// Checked by tsc, never run or bundled: the builder's type state.
import { expectTypeOf } from 'vitest';
import { ProblemBuilder } from './problem-builder.ts';

const bare = new ProblemBuilder([], []);
expectTypeOf(bare.withWeights('1/x').withEstimatedScale()).toEqualTypeOf<ProblemBuilder<'set', 'unset'>>();
expectTypeOf(bare.withIndependentVariance(1).withDependentVariance(1)).toEqualTypeOf<
  ProblemBuilder<'set', 'set'>
>();
// @ts-expect-error The response's uncertainty is stated twice.
bare.withDependentUncertainty(1).withDomain([0, 1]).withDependentVariance(1);
// @ts-expect-error So is that of the stimulus.
bare.withIndependentUncertainty(1).withIndependentCovariance([[1]]);
