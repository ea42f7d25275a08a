import type { Constraint } from '../problem/constraint.ts';
import { knowsScatter, type StatedErrors } from '../problem/data.ts';
import type { WeightRule } from '../problem/weight-rule.ts';
import type { Calibration } from './calibration.ts';
import { statementOf } from './parts.ts';

/** The points that were fitted, in the order given. */
export interface Standards {
  /** The stimuli as given. Their estimates are the fit's `adjustedStimuli`. */
  readonly x: readonly number[];
  /** The response to each stimulus. */
  readonly y: readonly number[];
  /** The stated standard uncertainties of the stimuli, before any estimated scale. They are `null` for exact stimuli. */
  readonly ux: readonly number[] | null;
  /**
   * The standard uncertainties of the responses, before any estimated scale. They are 1/√w under relative weights,
   * those that a cautious fit settled on, and `null` if there are none.
   */
  readonly uy: readonly number[] | null;
  /** The occasion of each point. It is absent if there are none. */
  readonly occasions?: readonly string[];
}

/** What the fit took to be true. */
export interface Assumptions {
  /** What was stated of the stimuli's errors: none, an uncertainty for each, or a covariance. */
  readonly stimulus: 'exact' | 'independent' | 'correlated';
  /** What was stated of the responses' errors. `unknown` is nothing, and `weights` only their ratios. */
  readonly response: 'unknown' | 'weights' | 'exact' | 'independent' | 'correlated';
  /** Whether a covariance between stimuli and responses was stated. */
  readonly crossCovariance: boolean;
  /** The rule that gave the weights; `null` if there were none, or a vector of them. */
  readonly weightRule: WeightRule | null;
  /** What the curve was restricted to; `null` if it was free. */
  readonly constraint: Constraint | null;
  /** Whether the calibration can tell how a new reading scatters: it had no uncertainties, or a weight rule. */
  readonly knowsScatter: boolean;
  /** Whether the fit is a cautious one, which takes neither the scatter, the replicates nor the degree on trust. */
  readonly cautious: boolean;
  /** Whether some errors come from uncertain numbers, such as the results of a reference. It is absent if none does. */
  readonly linked?: boolean;
  /** The variable of each error that is common to all the standards, in the order stated. Those from uncertain numbers are not listed. */
  readonly sharedErrors: readonly ('stimulus' | 'response')[];
  /** The only powers of the stimulus, or of its transform, that were fitted; `null` if all were. */
  readonly powers: readonly number[] | null;
}

export function standardsOf({ parts }: Calibration): Standards {
  const { data } = statementOf(parts);
  const { occasions } = data;
  const settled = parts.caution?.uy;
  const transform = parts.data.transforms?.response;
  const listed = (errors: StatedErrors | undefined): number[] | null =>
    errors ? Array.from(errors.u) : null;
  return {
    x: Array.from(data.x),
    y: Array.from(data.y),
    ux: listed(data.stimulusErrors),
    uy:
      settled?.map((u, i) => u / Math.abs(transform?.derivative(data.y[i]) ?? 1)) ??
      listed(data.responseErrors),
    ...(occasions && { occasions: Array.from(occasions.of, (index) => occasions.names[index]) }),
  };
}

export function assumptionsOf({ parts }: Calibration): Assumptions {
  const { data, constraint, sharedErrors } = statementOf(parts);
  const kind = (errors: StatedErrors | undefined) =>
    errors ? (errors.matrix ? 'correlated' : 'independent') : 'exact';
  return {
    stimulus: kind(data.stimulusErrors),
    response: data.weights
      ? 'weights'
      : data.stimulusErrors || data.responseErrors
        ? kind(data.responseErrors)
        : 'unknown',
    crossCovariance: data.cross !== undefined,
    weightRule: typeof data.weights === 'string' ? data.weights : null,
    constraint: constraint ?? null,
    knowsScatter: knowsScatter(data),
    cautious: parts.caution !== undefined,
    ...((parts.linkedStimuli || sharedErrors.some(({ link }) => link)) && { linked: true }),
    sharedErrors: sharedErrors.filter(({ link }) => !link).map(({ variable }) => variable),
    powers: parts.family.powers ?? null,
  };
}
