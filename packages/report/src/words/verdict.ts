import type { Fit } from '@polycal/fit';
import { plural, rounded } from './wording.ts';

/** Whether the model fits, in words. */
export interface Verdict {
  /** `'bad'` if results should not be relied on, `'caution'` if there is a warning or no test. */
  readonly level: 'good' | 'caution' | 'bad';
  /** The conclusion, in one sentence. */
  readonly headline: string;
  /** The evidence: which test was made, with its figures. */
  readonly detail: string;
}

const probability = (p: number): string => (p < 0.001 ? 'p < 0.001' : `p = ${p.toPrecision(2)}`);

/** What the tests of a fit say, for people. */
export function verdictOf(fit: Fit): Verdict {
  const { pValue, lackOfFit } = fit.diagnostics();
  const codes = fit.warnings.map(({ code }) => code).filter((code) => code !== 'ILL_CONDITIONED_POWER_FORM');
  const level = codes.length > 0 ? 'caution' : 'good';
  const but = codes.length > 0 ? ', but see the warnings.' : '.';
  const dof = plural(fit.dof, 'degree of freedom', 'degrees of freedom');
  if (!fit.monotonic) {
    return {
      level: 'bad',
      headline: 'The curve is not monotonic.',
      detail: 'A response may have more than one stimulus, and such readings cannot be converted.',
    };
  }
  if (pValue !== null) {
    const test = `χ² = ${rounded(fit.chiSquare)} with ${dof} (${probability(pValue)})`;
    if (codes.includes('CHI_SQUARE_FAILED')) {
      return {
        level: 'bad',
        headline: 'The model does not fit the standards.',
        detail: `The χ² test fails: ${test}.`,
      };
    }
    const generous =
      pValue > 0.999
        ? ' They scatter far less than stated, so the uncertainties may be overstated or correlated.'
        : '';
    return {
      level,
      headline: `The model fits the standards${but}`,
      detail: `They agree with the curve within their stated uncertainties: ${test}.${generous}`,
    };
  }
  if (fit.scale === null) {
    return {
      level: 'caution',
      headline: 'The fit cannot be tested.',
      detail: 'The curve has as many parameters as there are standards, so it passes through them all.',
    };
  }
  const unweighted = fit.assumptions.response === 'unknown';
  if (
    fit.diagnostics().studentisedResiduals.every((value) => value === 0) &&
    (fit.diagnostics().rSquared ?? 0) > 1 - 1e-15
  ) {
    return {
      level: 'caution',
      headline: 'The standards lie exactly on the curve.',
      detail:
        'There is no scatter from which to estimate an uncertainty, so results will show next to none. State the uncertainty of the readings, if only that of their rounding.',
    };
  }
  const scatter = `Uncertainties rest on the scatter about the curve: ${unweighted ? 'standard deviation' : 'scale factor'} ${rounded(fit.scale, 3)}, with ${dof}.`;
  if (!lackOfFit) {
    return {
      level: 'caution',
      headline: `The curve was fitted, and its scatter estimated${but}`,
      detail: `With no absolute uncertainties and no replicates to test it against, whether the model fits must be judged from the residuals. ${scatter}`,
    };
  }
  const test = `lack-of-fit F = ${rounded(lackOfFit.f, 3)}, ${probability(lackOfFit.pValue)}`;
  if (codes.includes('LACK_OF_FIT')) {
    return {
      level: 'bad',
      headline: 'The model does not fit the standards.',
      detail: `They miss the curve by more than their replicates differ (${test}). ${scatter}`,
    };
  }
  return {
    level,
    headline: `The model fits the standards${but}`,
    detail: `Their misfit is consistent with the scatter of the replicates (${test}; the test is at 1 %). ${scatter}`,
  };
}

/** What was taken to be true of the data, as sentences. */
export function assumptionsInWords(fit: Fit): string {
  const { stimulus, response, crossCovariance, weightRule, constraint } = fit.assumptions;
  const stated = {
    exact: 'are taken as exact',
    independent: 'have stated uncertainties',
    correlated: 'have a stated covariance',
  };
  const responses = {
    ...stated,
    unknown: 'have equal, unknown uncertainty',
    weights: `have relative weights${weightRule ? ` ${weightRule}` : ''}`,
  };
  return [
    `Stimuli ${stated[stimulus]}; responses ${responses[response]}.`,
    crossCovariance && 'The two are correlated.',
    fit.scale !== null &&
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
