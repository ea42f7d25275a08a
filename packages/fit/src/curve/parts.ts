import type { Series } from '@polycal/series';
import type { Caution } from '../cautious/caution.ts';
import type { Occasions } from '../occasions/occasions.ts';
import type { Constraint } from '../problem/constraint.ts';
import type { CurveFamily } from '../problem/curve-family.ts';
import type { Data } from '../problem/data.ts';
import type { Statement } from '../problem/statement.ts';
import type { Definition } from './definition.ts';
import type { LinkedStimuli } from './linked-stimuli.ts';
import type { CarriedError } from './shared-errors.ts';

/** The numbers that make a calibration: all that is saved, and all that results depend on. */
export interface CalibrationParts {
  /** As stated. A cautious fit may have weighted them otherwise. */
  readonly data: Data;
  readonly family: CurveFamily;
  readonly constraint: Constraint | undefined;
  readonly series: Series;
  /** The columns of S, where SSᵀ = (JᵀV⁻¹J)⁻¹, before any estimated scale. */
  readonly factor: readonly (readonly number[])[];
  readonly chiSquare: number;
  /** The degrees of freedom of the uncertainties that χ² is measured against, if a reference estimated some of them. */
  readonly statedDof?: number;
  readonly monotonic: boolean;
  readonly shifts: Float64Array | undefined;
  readonly caution: Caution | undefined;
  readonly occasions?: Occasions;
  readonly sharedErrors: readonly CarriedError[];
  /** What the covariance is due to, if some stimuli were uncertain numbers with errors of their own. */
  readonly linkedStimuli?: LinkedStimuli;
  /** What was stated in place of standards, if there are none. */
  readonly definition?: Definition;
  /** If the rest is in transformed variables: what the user stated, in their own units. */
  readonly stated?: Statement;
}

/** What the user stated. It is this that is saved and hashed, since engines differ in the last bit of a logarithm. */
export const statementOf = ({
  stated,
  data,
  series,
  constraint,
  sharedErrors,
}: CalibrationParts): Statement => stated ?? { data, domain: series.domain, constraint, sharedErrors };
