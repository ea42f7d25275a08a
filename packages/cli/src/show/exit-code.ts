import type { CalibrationOutcome } from '@polycal/workflow';
import type { Labelled } from './result-flags.ts';

/** 3 if a run is rejected; else 1 if a calibration or a sample has no result. */
export function exitCodeOf(outcomes: readonly CalibrationOutcome[]): number {
  if (outcomes.some((each) => each.ok && each.fit.annotations.acceptance?.passed === false)) return 3;
  return outcomes.some((each) => !each.ok || anyFailed(each.samples)) ? 1 : 0;
}

/** Whether a reading could not be converted. A sample for which the instrument gave no number has not failed. */
export const anyFailed = (results: readonly Labelled[]): boolean =>
  results.some(([, { problem, text }]) => problem !== undefined && text === undefined);
