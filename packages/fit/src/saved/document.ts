import type { SeriesJSON } from '@polycal/series';
import type { Candidate } from '../degree/candidates.ts';
import type { Warning } from '../outcome/warning.ts';
import type { WeightRule } from '../problem/weight-rule.ts';
import type { Annotations } from './annotations.ts';

/** The standards in a saved calibration. At most one statement is present for each variable. */
export interface SavedData {
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly ux?: readonly number[];
  readonly uy?: readonly number[];
  readonly covX?: readonly (readonly number[])[];
  readonly covY?: readonly (readonly number[])[];
  readonly covXY?: readonly (readonly number[])[];
  readonly weights?: readonly number[];
  readonly weightRule?: WeightRule;
  /** x less the adjusted stimuli. */
  readonly shifts?: readonly number[];
}

/** A saved calibration, as `calibration.schema.json` describes it. */
export interface CalibrationJSON {
  readonly format: 'polycal-calibration';
  readonly version: 1;
  readonly id: string;
  readonly basis: string;
  readonly degree: number;
  readonly domain: readonly [number, number];
  /** In `basis`. */
  readonly coefficients: readonly number[];
  readonly covariance: readonly (readonly number[])[];
  readonly chiSquare: number;
  readonly dof: number;
  readonly scale: number | null;
  readonly monotonic: boolean;
  /** What results are computed from: the Chebyshev coefficients, and the columns of S, where SSᵀ·scale² is their covariance. */
  readonly chebyshev: {
    readonly coefficients: readonly number[];
    readonly factor: readonly (readonly number[])[];
  };
  readonly constraint?: {
    readonly point?: readonly [number, number];
    readonly additive?: SeriesJSON;
    readonly multiplicative?: SeriesJSON;
  };
  readonly candidates: readonly Candidate[];
  readonly warnings: readonly Warning[];
  readonly annotations: Annotations;
  readonly data: SavedData;
}

/** What the top of a saved calibration says about its curve, for other readers. */
export type Summary = Pick<
  CalibrationJSON,
  'degree' | 'coefficients' | 'covariance' | 'dof' | 'scale' | 'candidates'
>;
