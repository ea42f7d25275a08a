import type { Conformity, DecisionRule } from '@polycal/conformity';

/** Options of `compare`. */
export interface CompareOptions {
  /** The stimuli at which to give the change. Default: round ones across the range that the calibrations have in common. */
  readonly at?: readonly number[];
  /** The coverage probability of the band, and of the intervals. Default 0.95. */
  readonly coverage?: number;
  /** The most that the instrument may change by: `0.1`, `0.5%` or `0.15+0.2%`. Default: changes are not judged, and there is no due date. */
  readonly tolerance?: string | number;
  /** The decision rule for the tolerance. Default `'guarded'`. */
  readonly rule?: DecisionRule;
  /** What to call each calibration in messages, in the order given. Default: its place. */
  readonly names?: readonly string[];
}

/** The error that one would make at a stimulus by using the old calibration today. */
export interface ChangePoint {
  /** The true stimulus. */
  readonly stimulus: number;
  /** The old calibration's stimulus for the new one's response there, less the true one. */
  readonly change: number;
  /** The standard uncertainty of the change, with what the two have in common cancelled. */
  readonly uncertainty: number;
  /** The lower edge of the band, which holds at all stimuli at once. */
  readonly low: number;
  /** The upper edge of the band. */
  readonly high: number;
  /** Whether the band is within the tolerance. It is absent if none was given. */
  readonly conformity?: Conformity;
}

/** The new slope over the old one. */
export interface SlopeRatio {
  /** The ratio, which is 1 if the slope is unchanged. */
  readonly value: number;
  /** Its standard uncertainty. */
  readonly uncertainty: number;
  /** The lower end of its coverage interval. */
  readonly low: number;
  /** The upper end of its coverage interval. */
  readonly high: number;
}

/** How fast the instrument drifts at a stimulus. */
export interface TrendPoint {
  /** The true stimulus. */
  readonly stimulus: number;
  /** The change in a year, in the unit of the stimulus. */
  readonly perYear: number;
  /** Its standard uncertainty. */
  readonly uncertainty: number;
}

/** The history at the stimulus where the tolerance is met first, or else where the drift is fastest. */
export interface History {
  /** That stimulus. */
  readonly stimulus: number;
  /** Each calibration in the order of their dates, with its index among those given, and how far it is from the newest. */
  readonly calibrations: readonly {
    readonly name: string;
    readonly index: number;
    readonly date: string;
    readonly change: number;
  }[];
  /** The line through those changes, with its interval, from the first date to as far ahead as the history is long. */
  readonly line: readonly {
    readonly date: string;
    readonly change: number;
    readonly low: number;
    readonly high: number;
  }[];
}

/** What became of an instrument between two calibrations, and over a history of more. */
export interface Comparison {
  /** Whether the band leaves out zero anywhere in the common range. */
  readonly changed: boolean;
  /** The probability of so plain a change, if there were none. */
  readonly pValue: number;
  /** The change at each stimulus that was asked for. */
  readonly points: readonly ChangePoint[];
  /** The change on a fine grid across the common range. */
  readonly band: readonly ChangePoint[];
  /** For two straight lines, the ratio of their slopes. It is absent for any others. */
  readonly slopeRatio?: SlopeRatio;
  /** For three or more calibrations, the drift at each of the points. */
  readonly trend?: readonly TrendPoint[];
  /** For three or more calibrations, what a plot of their history needs. */
  readonly history?: History;
  /** With a history and a tolerance: the last date on which the instrument is expected within it, or `null` if the history cannot tell. */
  readonly due?: string | null;
  /** Why there is no due date, or what it rests on, for people. */
  readonly dueReason?: string;
  /** The indices of the old and the new calibration, among those that were given. */
  readonly compared: readonly [number, number];
  /** What was assumed, for people. Show them. */
  readonly notes: readonly string[];
}
