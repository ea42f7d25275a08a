import type { Calibration } from './calibration.ts';
import type { Constraint } from './constraint.ts';
import type { Spread } from './data.ts';
import { knowsScatter } from './scatter.ts';
import type { WeightRule } from './weight-rule.ts';

/** The points that were fitted, in the order given. */
export interface Standards {
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** Stated standard uncertainties, before any estimated scale. `null` for exact stimuli. */
  readonly ux: readonly number[] | null;
  /** Likewise; 1/√w under relative weights. `null` if nothing was stated. */
  readonly uy: readonly number[] | null;
}

/** What the fit took to be true. */
export interface Assumptions {
  readonly stimulus: 'exact' | 'independent' | 'correlated';
  readonly response: 'unknown' | 'weights' | 'exact' | 'independent' | 'correlated';
  readonly crossCovariance: boolean;
  readonly weightRule: WeightRule | null;
  readonly constraint: Constraint | null;
  /** Whether the calibration can tell how a new reading scatters: it had no uncertainties, or a weight rule. */
  readonly knowsScatter: boolean;
}

export function standardsOf({ parts: { data } }: Calibration): Standards {
  const listed = (spread: Spread | undefined): number[] | null => (spread ? Array.from(spread.u) : null);
  return { x: Array.from(data.x), y: Array.from(data.y), ux: listed(data.ofX), uy: listed(data.ofY) };
}

export function assumptionsOf({ parts: { data, constraint } }: Calibration): Assumptions {
  const kind = (spread: Spread | undefined) =>
    spread ? (spread.matrix ? 'correlated' : 'independent') : 'exact';
  return {
    stimulus: kind(data.ofX),
    response: data.weights ? 'weights' : data.ofX || data.ofY ? kind(data.ofY) : 'unknown',
    crossCovariance: data.cross !== undefined,
    weightRule: typeof data.weights === 'string' ? data.weights : null,
    constraint: constraint ?? null,
    knowsScatter: knowsScatter(data),
  };
}
