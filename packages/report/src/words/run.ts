import type { Acceptance, Fit, Remedy } from '@polycal/fit';
import { inNeutralTerms, statementOf } from './remedies.ts';
import { sharesUnit } from './same-unit.ts';
import type { Verdict } from './verdict.ts';
import { oneLine, rounded } from './wording.ts';

/** The verdict on a run, if it was judged. Its reasons and notes are in the calibration's `acceptance`. */
export function acceptanceOf(fit: Fit): Verdict | undefined {
  const { acceptance } = fit.annotations;
  if (!acceptance) return undefined;
  const isInstrument = sharesUnit(fit);
  return {
    level: acceptance.passed ? 'good' : 'bad',
    headline: `${isInstrument ? 'The fit of the curve' : 'The run'} is ${acceptance.passed ? 'accepted' : 'rejected'}.`,
    detail: `Criteria: ${oneLine(acceptance.criteria)}.${isInstrument ? ' This does not say whether the instrument is within its tolerance.' : ''}`,
  };
}

const GIVE_TOLERANCE: Remedy = {
  method: {},
  asks: ['tolerance'],
  reason: 'To judge the instrument itself, give its tolerance.',
};

/** The verdict on a run, with a pointer to the tolerance if it could be taken for one on the instrument. */
export function pointingToTolerance(fit: Fit, acceptance: Acceptance): Acceptance {
  const { remedies } = acceptance;
  return remedies && sharesUnit(fit) && fit.annotations.tolerance === undefined
    ? { ...acceptance, remedies: [...remedies, GIVE_TOLERANCE] }
    : acceptance;
}

/** The grounds of the verdict on a run, a line for each. What to try comes last, as `word` puts it. */
export function groundsOf(
  { reasons, notes, remedies }: Acceptance,
  word: (remedy: Remedy) => string | undefined = inNeutralTerms,
): string[] {
  const stated = (message: string): string => statementOf({ message, remedies });
  const toTry = (remedies ?? []).map((remedy) => word(remedy) ?? '');
  return [...reasons.map(stated), ...notes.map(stated), ...toTry].filter(Boolean).map(oneLine);
}

/** R², with enough digits to tell it from 1. */
export function rSquaredOf(fit: Fit): string {
  const { rSquared } = fit.diagnostics();
  if (rSquared === null) return '–';
  const nines = Math.floor(-Math.log10(Math.abs(1 - rSquared)));
  return rSquared.toFixed(Math.max(4, Math.min(10, nines + 2)));
}

/** The two figures of merit that analytical methods ask for. */
export function meritInWords(fit: Fit, rse: number | null): string {
  const doubt =
    fit.domain[0] < 0 && fit.domain[1] > 0 ? ', which means little for stimuli on both sides of zero' : '';
  const error = rse === null ? 'not defined' : `${rounded(rse, 4)} %${doubt}`;
  return `Relative standard error (RSE): ${error}. R²: ${rSquaredOf(fit).replace('–', 'not defined')}.`;
}
