import type { Warning } from '../outcome/warning.ts';
import { warning } from '../outcome/warning.ts';
import type { Fit } from '../surface/fit.ts';
import { requireDilution, undiluted } from '../units/dilution.ts';
import { limitFinder, sideFinder } from './place-in-range.ts';
import type { DraftResult } from './result.ts';

/** Finishes a result in place, given the reading that was converted and the dilution of its sample. Returns the warnings that it added. */
export type AfterCurve = (result: DraftResult, reading: number, dilution: number) => readonly Warning[];

const IN_STIMULUS_UNIT = ['value', 'uncertainty', 'modelUncertainty', 'low', 'high'] as const;
const NONE: readonly Warning[] = [];
const REJECTED = /* @__PURE__ */ warning(
  'RUN_REJECTED',
  'The run was rejected, so its results must not be reported.',
);
const DILUTION_FAILED = /* @__PURE__ */ warning(
  'DILUTION_CHECK_FAILED',
  'The checks of dilution failed, so the result of a diluted sample must not be reported.',
);

/**
 * The one step after the curve, for single readings and for batches. The range and the limits apply to the stimulus as
 * it was measured, so they come before the dilution.
 */
export function afterCurve(fit: Fit, wanted: 'stimulus' | 'response'): AfterCurve {
  const sideOf = sideFinder(fit, wanted);
  const limitOf = limitFinder(fit, wanted);
  const { passed = true, dilutionsPassed = true } = fit.annotations.acceptance ?? {};
  const ofRun = passed ? NONE : [REJECTED];
  return (result, reading, dilution) => {
    requireDilution(dilution, wanted);
    result.side = sideOf(result.status, reading, result.value);
    const limit = result.status === 'not-a-number' ? undefined : limitOf(reading);
    let added = limit ? [limit, ...ofRun] : ofRun;
    if (dilution !== 1) {
      for (const key of IN_STIMULUS_UNIT) result[key] = undiluted(result[key], dilution);
      if (!dilutionsPassed) added = [...added, DILUTION_FAILED];
    }
    if (added.length > 0) result.warnings = [...result.warnings, ...added.map(({ code }) => code)];
    return added;
  };
}
