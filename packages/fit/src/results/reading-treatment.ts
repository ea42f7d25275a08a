import type { Remedy } from '../outcome/remedy.ts';
import type { Fit } from '../surface/fit.ts';
import { calibrationOf } from '../surface/fit.ts';
import type { ResultStatus } from './result.ts';

/** What becomes of a reading's own uncertainty. */
export interface Treatment {
  /** Whether the reading's own uncertainty is unknown, and so left out. */
  readonly modelOnly: boolean;
  readonly note: string | undefined;
  readonly remedies?: readonly Remedy[];
}

export const COMPLETE: Treatment = { modelOnly: false, note: undefined };

const MODEL_ONLY: Treatment = {
  modelOnly: true,
  note: "The reading's own uncertainty is not known and is not included: the uncertainty is that of the calibration alone.",
  remedies: [{ method: {}, asks: ['u'], reason: 'If you know it, give it.' }],
};

/** A bare response gets the calibration's own scatter where that is known. A bare stimulus is exact. */
export function treatmentOfBare({ assumptions }: Fit, wanted: 'stimulus' | 'response'): Treatment {
  return wanted === 'stimulus' && !assumptions.knowsScatter ? MODEL_ONLY : COMPLETE;
}

/** A stated uncertainty is taken as given, even where those of the standards were scaled, unless a cautious fit enlarges it with them. */
export function treatmentOfStated(fit: Fit, wanted: 'stimulus' | 'response'): Treatment {
  const { assumptions, scale } = fit;
  if (wanted === 'stimulus' && calibrationOf(fit).scatter.enlargesStated) return COMPLETE;
  const ofStandards = wanted === 'stimulus' ? assumptions.response : assumptions.stimulus;
  if (scale === null || (ofStandards !== 'independent' && ofStandards !== 'correlated')) return COMPLETE;
  return {
    modelOnly: false,
    note: `The uncertainties of the standards were scaled by ${Number(scale.toPrecision(3))} to match their scatter. That of a reading is taken as given: if it was found as theirs were, multiply it by that scale.`,
  };
}

/** The status of a reading that has a result. */
export function statusOf(extrapolated: boolean, { modelOnly }: Treatment): ResultStatus {
  if (extrapolated) return 'extrapolated';
  return modelOnly ? 'model-only' : 'ok';
}
