import type { Series } from '@polycal/series';
import type { Constraint } from '../problem/constraint.ts';
import type { CurveFamily } from '../problem/curve-family.ts';
import type { Data } from '../problem/data.ts';

/** The numbers that make a calibration: all that is saved, and all that results depend on. */
export interface CalibrationParts {
  readonly data: Data;
  readonly family: CurveFamily;
  readonly constraint: Constraint | undefined;
  readonly series: Series;
  /** The columns of S, where SSᵀ = (JᵀV⁻¹J)⁻¹, before any estimated scale. */
  readonly factor: readonly (readonly number[])[];
  readonly chiSquare: number;
  readonly monotonic: boolean;
  readonly shifts: Float64Array | undefined;
}
