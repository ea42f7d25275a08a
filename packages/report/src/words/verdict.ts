import type { Fit, Occasions, Warning, WarningCode } from '@polycal/fit';
import { chiSquarePValue } from '@polycal/uncertainty';
import { statementOf } from './remedies.ts';
import { hasReplicates, spareLevels } from './scatter.ts';
import { fittedValue, symbolOf } from './variables.ts';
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

const DOES_NOT_FIT = 'The model does not fit the standards.';

/** The warnings that bear on results. */
export const doubtsOf = (fit: Fit): Warning[] =>
  fit.warnings.filter(({ code }) => code !== 'ILL_CONDITIONED_POWER_FORM');

const warns = (fit: Fit, wanted: WarningCode): boolean => fit.warnings.some(({ code }) => code === wanted);

const dofOf = (fit: Fit): string => plural(fit.dof, 'degree of freedom', 'degrees of freedom');

/** A verdict that is at best of this level, and is never good beside a warning. */
function qualified(fit: Fit, best: Verdict['level'], headline: string, detail: string): Verdict {
  return doubtsOf(fit).length > 0
    ? { level: 'caution', headline: `${headline}, but see the warnings.`, detail }
    : { level: best, headline: `${headline}.`, detail };
}

function untested(fit: Fit, more: string): Verdict {
  if (fit.dof === 0)
    return {
      level: 'caution',
      headline: 'The fit cannot be tested.',
      detail: 'The curve has as many parameters as there are standards, so it passes through them all.',
    };
  return qualified(
    fit,
    'caution',
    'The shape of the curve cannot be tested',
    `It has as many parameters as there are levels, so it passes through the mean of each, whatever lies between them. ${more}`.trim(),
  );
}

function byChiSquare(fit: Fit, pValue: number): Verdict {
  const test = `χ² = ${rounded(fit.chiSquare)} with ${dofOf(fit)} (${probability(pValue)})`;
  if (warns(fit, 'CHI_SQUARE_FAILED'))
    return { level: 'bad', headline: DOES_NOT_FIT, detail: `The χ² test fails: ${test}.` };
  if (spareLevels(fit) < 1)
    return untested(fit, `The replicates agree within their stated uncertainties: ${test}.`);
  return qualified(
    fit,
    'good',
    'The model fits the standards',
    `They agree with the curve within their stated uncertainties: ${test}.`,
  );
}

/** Why there is no test of lack of fit, though a level is spare. */
function whyNoTest(fit: Fit): string {
  if (!hasReplicates(fit)) return 'With no absolute uncertainties and no replicates to test it against';
  const { stimulus, response } = fit.assumptions;
  return stimulus === 'exact' && response !== 'correlated'
    ? 'As the replicates are identical'
    : 'As replicates cannot test it under uncertain stimuli or correlations';
}

function byScatter(fit: Fit): Verdict {
  const { lackOfFit } = fit.diagnostics();
  const measure = fit.assumptions.response === 'unknown' ? 'standard deviation' : 'scale factor';
  const measured =
    fit.transforms.response && fit.assumptions.response === 'unknown'
      ? ` in ${symbolOf(fit, 'response')}`
      : '';
  const scatter = `Uncertainties rest on the scatter about the curve: ${measure} ${rounded(fit.scale, 3)}${measured}, with ${dofOf(fit)}.`;
  if (spareLevels(fit) < 1) return untested(fit, scatter);
  // Criteria of acceptance are the laboratory's own test of the model.
  if (!lackOfFit && fit.annotations.acceptance?.passed)
    return qualified(
      fit,
      'good',
      'The curve reads its standards back within the criteria',
      `${whyNoTest(fit)}, the model is judged by that. ${scatter}`,
    );
  if (!lackOfFit)
    return qualified(
      fit,
      'caution',
      'The curve was fitted, and its scatter estimated',
      `${whyNoTest(fit)}, whether the model fits must be judged from the residuals. ${scatter}`,
    );
  const test = `lack-of-fit F = ${rounded(lackOfFit.f, 3)}, ${probability(lackOfFit.pValue)}`;
  const misses = `They miss the curve by more than their replicates differ (${test}). ${scatter}`;
  if (warns(fit, 'LACK_OF_FIT') && lackOfFit.pValue < 0.01)
    return { level: 'bad', headline: DOES_NOT_FIT, detail: misses };
  if (warns(fit, 'UNEQUAL_SCATTER'))
    return {
      level: 'caution',
      headline: 'The scatter is not as the fit assumed; see the warnings.',
      detail: `The uncertainties and the test of the model both depend on that assumption. ${scatter}`,
    };
  return qualified(
    fit,
    'good',
    'The model fits the standards',
    `Their misfit is consistent with the scatter of the replicates (${test}; the test is at 1 %). ${scatter}`,
  );
}

function ofCautiousFit(fit: Fit): Verdict {
  if (spareLevels(fit) < 1) return untested(fit, '');
  const detail =
    'Whatever the curve misses is counted as scatter, and the doubt about that scatter is in every interval. The residuals show whether a better model would narrow them.';
  const { lackOfFit } = fit.diagnostics();
  const stated = !['unknown', 'weights'].includes(fit.assumptions.response);
  const excess =
    (lackOfFit !== null && lackOfFit.pValue < 0.01) ||
    (stated && fit.scale !== null && fit.scale > 1 && chiSquarePValue(fit.chiSquare, fit.dof) < 0.05);
  return excess
    ? qualified(
        fit,
        'caution',
        'The standards miss the curve by more than expected, and the intervals allow for it',
        detail,
      )
    : qualified(fit, 'good', 'The curve was fitted cautiously', detail);
}

function overOccasions(fit: Fit, { names }: Occasions): Verdict {
  if (spareLevels(fit) < 1) return untested(fit, '');
  const detail =
    'The intervals allow for a new occasion, and for whatever the curve misses on all of them alike.';
  return qualified(fit, 'good', `The curve is the mean of ${names.length} occasions`, detail);
}

const OF_STRUCTURE: Partial<Record<WarningCode, string>> = {
  UNUSED_INFLUENCE: 'Something that was not allowed for moves the readings.',
  HYSTERESIS: 'Readings differ going up and going down.',
  DRIFT: 'The readings drift during the run.',
};

/** Whether the standards leave no scatter to estimate. A file may have been saved without that warning. */
function hasNoScatter(fit: Fit): boolean {
  if (warns(fit, 'NO_SCATTER')) return true;
  const size = Math.max(...fit.responseRange.map((y) => Math.abs(fittedValue(fit, 'response', y))));
  return (
    fit.scale !== null &&
    fit.errorCurves.every(({ coefficients }) => Math.hypot(...coefficients) <= 8 * Number.EPSILON * size)
  );
}

/** What the tests of a fit say, for people. */
export function verdictOf(fit: Fit): Verdict {
  if (fit.definition)
    return qualified(
      fit,
      'good',
      'The curve is defined by its coefficients',
      'It has no standards, so polycal has not tested it. It is as good as the certificate that it came from.',
    );
  if (warns(fit, 'STIMULUS_BACK_CALCULATED')) {
    return {
      level: 'bad',
      headline: 'The stimuli seem to be results, and not nominal values.',
      detail: "A curve through an instrument's own results fits them perfectly, whatever the standards were.",
    };
  }
  if (!fit.monotonic) {
    return {
      level: 'bad',
      headline: 'The curve is not monotonic.',
      detail: 'A response may have more than one stimulus, and such readings cannot be converted.',
    };
  }
  if (warns(fit, 'ODD_GROUP')) {
    return {
      level: 'bad',
      headline: 'The curve is unlike those of the other groups.',
      detail:
        'However well it fits its own standards, the device or its standards may be faulty. The warning gives the figures.',
    };
  }
  if (hasNoScatter(fit)) {
    return {
      level: 'caution',
      headline: 'The standards lie exactly on the curve.',
      detail:
        'There is no scatter from which to estimate an uncertainty. State the uncertainty of the readings, if only that of their rounding.',
    };
  }
  if (warns(fit, 'TRANSFORM_SUGGESTED')) {
    return {
      level: 'bad',
      headline: 'A plain polynomial does not suit the standards.',
      detail: 'A curve in a logarithm or a reciprocal fits them far better. The warning names it.',
    };
  }
  const hidden = fit.warnings.map(({ code }) => OF_STRUCTURE[code]).find(Boolean);
  const tested = byTests(fit);
  if (tested.level === 'bad') return tested;
  if (warns(fit, 'LACK_OF_FIT'))
    return {
      level: 'bad',
      headline: DOES_NOT_FIT,
      detail: 'The curve misses some of them grossly. The warning says where.',
    };
  return hidden
    ? {
        level: 'caution',
        headline: hidden,
        detail:
          'The tests of the model and its intervals take all scatter for chance, and this is not. The warning gives its size.',
      }
    : tested;
}

function byTests(fit: Fit): Verdict {
  if (fit.occasions) return overOccasions(fit, fit.occasions);
  if (fit.assumptions.cautious) return ofCautiousFit(fit);
  const { pValue } = fit.diagnostics();
  if (pValue !== null) return byChiSquare(fit, pValue);
  return fit.scale === null ? untested(fit, '') : byScatter(fit);
}

/** The calibration's own warnings, without their remedies, to be repeated wherever it converts a reading. */
export function remindersOf(fit: Fit): string[] {
  const doubts = doubtsOf(fit);
  if (hasNoScatter(fit) && !warns(fit, 'NO_SCATTER'))
    doubts.push({
      code: 'NO_SCATTER',
      message: 'The standards lie exactly on the curve, so results show next to no uncertainty.',
    });
  return doubts.map((doubt) => `About this calibration: ${statementOf(doubt)} (${doubt.code})`);
}
