import type { Definition, Fit } from '@polycal/fit';
import { isTransformed, symbolOf } from './variables.ts';
import type { Quantity } from './wording.ts';
import { oneLine, plural, rounded, stimulusDigits, titleOf } from './wording.ts';

export function overviewOf(fit: Fit): string {
  const [low, high] = fit.domain.map((end) => rounded(end, stimulusDigits(fit)));
  const origin = fit.definition
    ? 'with no standards'
    : `fitted to ${plural(fit.standards.x.length, 'point')}`;
  return `Degree ${fit.degree}, ${origin}, for ${titleOf(fit, 'stimulus')} from ${low} to ${high}.`;
}

const definitionInWords = ({ inverse }: Definition): string =>
  inverse
    ? 'The coefficients that were given are those of the stimulus. That curve was turned round by interpolation, to a thousandth of its uncertainty.'
    : 'The coefficients and their uncertainty are as they were given.';

/** The shared errors of a variable, in a sentence. */
function sharedInWords(fit: Fit, variable: Quantity): string | false {
  const count = fit.assumptions.sharedErrors.filter((each) => each === variable).length;
  return (
    count > 0 &&
    `${variable === 'stimulus' ? 'Stimuli' : 'Responses'} also share ${plural(count, 'stated error')}.`
  );
}

/** What was taken to be true of the data, as sentences. */
export function assumptionsInWords(fit: Fit): string {
  const { stimulus, response, crossCovariance, weightRule, constraint, cautious, powers } = fit.assumptions;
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
  const { internalStandard, chain, formula } = fit.annotations;
  const ofStimuli = chain
    ? `are results of the reference ${oneLine(chain[0].name)}, and carry its errors`
    : stated[stimulus];
  const uncertain =
    !chain &&
    fit.assumptions.linked &&
    'Some errors come from uncertain numbers, with which results are correlated.';
  return [
    fit.definition
      ? definitionInWords(fit.definition)
      : `Stimuli ${ofStimuli}; responses ${responses[response]}.`,
    internalStandard && `Responses are ratios to the internal standard, ${oneLine(internalStandard.name)}.`,
    uncertain,
    crossCovariance && 'The two are correlated.',
    fit.occasions &&
      `The standards were measured on ${fit.occasions.names.length} occasions, which count equally; a reading is taken to come from a new one.`,
    isTransformed(fit) &&
      `The polynomial gives ${y} from ${x}; readings and results are in the original units.`,
    powers &&
      `Only the ${powers.length > 1 ? 'powers' : 'power'} ${powers.join(', ')} of ${x} ${powers.length > 1 ? 'were' : 'was'} fitted.`,
    ...(['stimulus', 'response'] as const).map((variable) => sharedInWords(fit, variable)),
    fit.scale !== null &&
      !cautious &&
      !fit.occasions &&
      response !== 'unknown' &&
      'The scale of the uncertainties is estimated from the scatter.',
    constraint &&
      (constraint.point
        ? `The curve is forced through (${constraint.point.join(', ')}).`
        : 'The curve is constrained.'),
    formula &&
      `Samples are reported as ${oneLine(formula.text)}${formula.given.length > 0 ? `, given ${oneLine(formula.given.join('; '))}` : ''}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
