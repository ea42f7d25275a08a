import { type DetectionLimits, type DetectionOptions, limitsOf } from '../assess/detection-limits.ts';
import { rethrowAsPolyCalError } from '../outcome/attempt.ts';
import { calibrationOf, type Fit } from './fit.ts';

/** Decision, detection and quantification limits. Throws `INVALID_UNCERTAINTY`, `NON_MONOTONIC`, `OUT_OF_RANGE` and `INVALID_OPTION`. */
export function detectionLimits(fit: Fit, options: DetectionOptions = {}): DetectionLimits {
  return rethrowAsPolyCalError(() => limitsOf(calibrationOf(fit), options));
}
