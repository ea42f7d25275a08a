import type { SeriesJSON } from '@polycal/series';
import type { Caution } from '../cautious/caution.ts';
import type { Definition } from '../curve/definition.ts';
import type { LinkedStimuli } from '../curve/linked-stimuli.ts';
import type { Candidate } from '../degree/candidates.ts';
import type { Occasions } from '../occasions/occasions.ts';
import type { Warning } from '../outcome/warning.ts';
import type { ErrorOrigin } from '../problem/data.ts';
import type { WeightRule } from '../problem/weight-rule.ts';
import type { TransformName } from '../transform/transform.ts';
import type { Annotations } from './annotations.ts';

/** The standards in a saved calibration. At most one statement is present for each variable. */
export interface SavedData {
  /** The stimuli, in the order given. */
  readonly x: readonly number[];
  /** The response to each stimulus. */
  readonly y: readonly number[];
  /** The standard uncertainty of each stimulus, if they are uncertain but not correlated. */
  readonly ux?: readonly number[];
  /** The standard uncertainty of each response, if they are stated and not correlated. */
  readonly uy?: readonly number[];
  /** In a cautious fit, each of `uy` as a fraction of its response, if that is how they were stated. Results do not depend on it. */
  readonly relativeUy?: readonly number[];
  /** The step to which each response was rounded, if it is a ratio whose digits do not show that. Results do not depend on it. */
  readonly resolution?: readonly number[];
  /** The covariance of the stimuli, if they are correlated. */
  readonly covX?: readonly (readonly number[])[];
  /** The covariance of the responses, if they are correlated. */
  readonly covY?: readonly (readonly number[])[];
  /** Entry [i][j] is cov(xᵢ, yⱼ). */
  readonly covXY?: readonly (readonly number[])[];
  /** The relative weight of each response, if a vector of them was given. */
  readonly weights?: readonly number[];
  /** The rule that gave the relative weights, if one did. */
  readonly weightRule?: WeightRule;
  /** For each point, the index of its occasion among the `names` of `occasions`. */
  readonly occasion?: readonly number[];
  /** x less the adjusted stimuli. */
  readonly shifts?: readonly number[];
}

/** An error that is common to all the standards of a saved calibration. */
export interface SavedSharedError extends ErrorOrigin {
  /** Whether the error moves the stimuli or the responses. */
  readonly variable: 'stimulus' | 'response';
  /** How far one standard deviation of it moves each standard. */
  readonly effects: readonly number[];
  /** The error that it gives the curve, as Chebyshev coefficients. */
  readonly curve: readonly number[];
}

/** A saved calibration, as `calibration.schema.json` describes version 1 and `calibration-2.schema.json` version 2. */
export interface CalibrationJSON {
  /** The name that tells this file from other JSON. */
  readonly format: 'polycal-calibration';
  /** The version of the format, not of polycal. It is 2 only if a reader of version 1 would misread the calibration. */
  readonly version: 1 | 2;
  /**
   * Whether the uncertainties of a cautious fit, or one over occasions, are only relative or absent. It is false if they were stated, and
   * so are a floor.
   */
  readonly estimateScale?: boolean;
  /** The features that a reader must know, or else refuse the file. Only version 2 has the list. */
  readonly requires?: readonly string[];
  /** What a cautious fit found. Only version 2 has it. */
  readonly caution?: Caution;
  /** What a fit over several occasions found. Only version 2 has it. */
  readonly occasions?: Occasions;
  /** The errors that are common to all the standards. Only version 2 has them. */
  readonly sharedErrors?: readonly SavedSharedError[];
  /** What the covariance is due to, if some stimuli were uncertain numbers with errors of their own. Only version 2 has it. */
  readonly linkedStimuli?: LinkedStimuli;
  /** The degrees of freedom of the uncertainties that χ² is measured against, if a reference estimated some. Only version 2 has them. */
  readonly statedDof?: number;
  /** What a calibration with no standards was made from. Only version 2 has it. */
  readonly definition?: Definition;
  /**
   * The transform of each variable that has one, in version 2. `domain`, `data` and a constraint's point stay in
   * the user's units.
   */
  readonly transforms?: { readonly stimulus?: TransformName; readonly response?: TransformName };
  /** The only powers of the stimulus, or of its transform, that were fitted. Only version 2 has them. */
  readonly powers?: readonly number[];
  /** The id of the calibration: 32 hexadecimal digits, derived from every number that results depend on. */
  readonly id: string;
  /** The name of the basis of `coefficients` and `covariance`. */
  readonly basis: string;
  /** The degree of the fitted polynomial, counting any constraint. */
  readonly degree: number;
  /** The least and the greatest stimulus for which the calibration holds. */
  readonly domain: readonly [number, number];
  /** The coefficients of the curve in `basis`. */
  readonly coefficients: readonly number[];
  /** The covariance of `coefficients`, with any estimated scale included. */
  readonly covariance: readonly (readonly number[])[];
  /** The minimised sum, before any estimated scale. */
  readonly chiSquare: number;
  /** The degrees of freedom: points less free parameters. */
  readonly dof: number;
  /** √(χ²/dof) if the scale was estimated, else `null`. */
  readonly scale: number | null;
  /** Whether the curve only rises, or only falls, over the domain. */
  readonly monotonic: boolean;
  /** What results are computed from: the Chebyshev coefficients, and the columns of S, where SSᵀ·scale² is their covariance. */
  readonly chebyshev: {
    readonly coefficients: readonly number[];
    readonly factor: readonly (readonly number[])[];
    /** Under a transform: the domain of the series, in the fitted stimulus. */
    readonly domain?: readonly [number, number];
  };
  /** The point that f passes through, or the fixed parts of f = additive + multiplicative × q. Absent for a free curve. */
  readonly constraint?: {
    readonly point?: readonly [number, number];
    readonly additive?: SeriesJSON;
    readonly multiplicative?: SeriesJSON;
  };
  /** Each degree tried, and why it won or lost. */
  readonly candidates: readonly Candidate[];
  /** The reasons for doubt that were found when it was fitted. */
  readonly warnings: readonly Warning[];
  /** Names, units, samples and provenance. The `id` does not cover them. */
  readonly annotations: Annotations;
  /** The standards, and what was stated of their errors. */
  readonly data: SavedData;
}

/** What the top of a saved calibration says about its curve, for other readers. */
export type Summary = Pick<
  CalibrationJSON,
  'degree' | 'coefficients' | 'covariance' | 'dof' | 'scale' | 'candidates'
>;
