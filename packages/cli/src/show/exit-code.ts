import type { ConformityVerdict } from '@polycal/conformity';
import type { Result } from '@polycal/fit';
import { instrumentConformity } from '@polycal/report';
import type { Calibrated, CalibrationOutcome } from '@polycal/workflow';
import type { Labelled } from './result-flags.ts';

/** Whether a reading could not be converted. A sample for which the instrument gave no number has not failed. */
export const anyFailed = (results: readonly Labelled[]): boolean =>
  results.some(([, { problem, text }]) => problem !== undefined && text === undefined);

/** Whether a result was judged against limits, and did not pass. One with no value has not passed. */
export const hasNotPassed = ({ conformity }: Pick<Result, 'conformity'>): boolean =>
  conformity !== undefined && conformity?.verdict !== 'pass';

/** 3 for a verdict that is not a pass, and otherwise 0. */
export const exitCodeFor = (verdict: ConformityVerdict | undefined): number =>
  (verdict ?? 'pass') === 'pass' ? 0 : 3;

/** 3 if a run is rejected, or a result or the instrument does not pass; else 1 if a calibration or a sample has no result. */
export function exitCodeOf(outcomes: readonly CalibrationOutcome[]): number {
  const isTurnedDown = ({ fit, samples }: Calibrated): boolean =>
    fit.annotations.acceptance?.passed === false ||
    samples.some(([, { row }]) => hasNotPassed(row)) ||
    exitCodeFor(instrumentConformity(fit)?.verdict) > 0;
  if (outcomes.some((each) => each.ok && isTurnedDown(each))) return 3;
  return outcomes.some((each) => !each.ok || anyFailed(each.samples)) ? 1 : 0;
}
