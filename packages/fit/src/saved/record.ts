import type { Basis } from '@polycal/series';
import type { Diagnostics } from '../assess/diagnostics.ts';
import type { Calibration } from '../curve/calibration.ts';
import type { Candidate } from '../degree/candidates.ts';
import type { Warning } from '../outcome/warning.ts';
import type { Annotations } from './annotations.ts';

/** A calibration with all that is kept beside it. What a fit works out on demand, a file already holds. */
export interface CalibrationRecord {
  readonly calibration: Calibration;
  readonly basis: Basis;
  readonly annotations: Annotations;
  candidates(): readonly Candidate[];
  warnings(diagnostics: () => Diagnostics): readonly Warning[];
}
