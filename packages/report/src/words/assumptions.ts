import type { Fit } from '@polycal/fit';
import { isTransformed, symbolOf } from './variables.ts';
import { oneLine, plural, rounded, titleOf } from './wording.ts';

export function overviewOf(fit: Fit): string {
  const [low, high] = fit.domain.map((end) => rounded(end, 12));
  return `Degree ${fit.degree}, fitted to ${plural(fit.standards.x.length, 'point')}, for ${titleOf(fit, 'stimulus')} from ${low} to ${high}.`;
}

/** What was taken to be true of the data, as sentences. */
export function assumptionsInWords(fit: Fit): string {
  const { stimulus, response, crossCovariance, weightRule, constraint, cautious, sharedErrors, powers } =
    fit.assumptions;
  const [x, y] = [symbolOf(fit, 'stimulus'), symbolOf(fit, 'response')];
  const stated = {
    exact: 'are taken as exact',
    independent: 'have stated uncertainties',
    correlated: 'have a stated covariance',
  };
  const responses = {
    ...stated,
    unknown: cautious
      ? 'have unknown uncertainty'
      : `have equal, unknown uncertainty${fit.transforms.response ? ` in ${y}` : ''}`,
    weights: `have relative weights${weightRule ? ` ${weightRule}` : ''}`,
  };
  const { internalStandard } = fit.annotations;
  return [
    `Stimuli ${stated[stimulus]}; responses ${responses[response]}.`,
    internalStandard && `Responses are ratios to the internal standard, ${oneLine(internalStandard.name)}.`,
    crossCovariance && 'The two are correlated.',
    fit.occasions &&
      `The standards were measured on ${fit.occasions.names.length} occasions, which count equally; a reading is taken to come from a new one.`,
    isTransformed(fit) &&
      `The polynomial gives ${y} from ${x}; readings and results are in the original units.`,
    powers &&
      `Only the ${powers.length > 1 ? 'powers' : 'power'} ${powers.join(', ')} of ${x} ${powers.length > 1 ? 'were' : 'was'} fitted.`,
    ...(['stimulus', 'response'] as const).map((variable) => {
      const count = sharedErrors.filter((each) => each === variable).length;
      return (
        count > 0 &&
        `${variable === 'stimulus' ? 'Stimuli' : 'Responses'} also share ${plural(count, 'stated error')}.`
      );
    }),
    fit.scale !== null &&
      !cautious &&
      !fit.occasions &&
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
