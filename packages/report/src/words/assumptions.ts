import type { Fit } from '@polycal/fit';
import { plural } from './wording.ts';

/** What was taken to be true of the data, as sentences. */
export function assumptionsInWords(fit: Fit): string {
  const { stimulus, response, crossCovariance, weightRule, constraint, cautious, sharedErrors } =
    fit.assumptions;
  const stated = {
    exact: 'are taken as exact',
    independent: 'have stated uncertainties',
    correlated: 'have a stated covariance',
  };
  const responses = {
    ...stated,
    unknown: cautious ? 'have unknown uncertainty' : 'have equal, unknown uncertainty',
    weights: `have relative weights${weightRule ? ` ${weightRule}` : ''}`,
  };
  return [
    `Stimuli ${stated[stimulus]}; responses ${responses[response]}.`,
    crossCovariance && 'The two are correlated.',
    ...(['stimulus', 'response'] as const).map((variable) => {
      const count = sharedErrors.filter((each) => each === variable).length;
      return (
        count > 0 &&
        `${variable === 'stimulus' ? 'Stimuli' : 'Responses'} also share ${plural(count, 'stated error')}.`
      );
    }),
    fit.scale !== null &&
      !cautious &&
      response !== 'unknown' &&
      'The scale of the uncertainties is estimated from the scatter.',
    constraint &&
      (constraint.point
        ? `The curve is forced through (${constraint.point.join(', ')}).`
        : 'The curve is constrained.'),
  ]
    .filter(Boolean)
    .join(' ');
}
