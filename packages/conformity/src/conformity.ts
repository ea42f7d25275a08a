import { AbsUncertainty, UncertaintyError } from '@polycal/uncertainty';
import type { Ends, Judged } from './judged.ts';
import { isUneven, tailBeyond } from './tails.ts';
import type { ConformityVerdict } from './verdict.ts';

/** How a verdict is reached: by the whole interval, or by the value alone. */
export type DecisionRule = 'guarded' | 'simple';

/** Limits, of which either may be absent, and the rule by which they are applied. A value on a limit is within it. */
export interface Specification {
  /** The least value that conforms. Default: there is none. */
  readonly lower?: number;
  /** The greatest value that conforms. Default: there is none. */
  readonly upper?: number;
  /** The decision rule. Default `'guarded'`. */
  readonly rule?: DecisionRule;
}

/** Options of `conformity`. */
export interface ConformityOptions extends Specification {
  /** The coverage probability of the interval that the guarded rule judges. Default 0.95. */
  readonly coverage?: number;
}

/** Whether a result is within its limits. */
export interface Conformity {
  /** What the decision rule makes of the result. */
  readonly verdict: ConformityVerdict;
  /** The probability that the true value is within the limits, by the result's own distribution. */
  readonly probability: number;
}

/** The limits and the rule, with their defaults. */
export function checked({ lower, upper, rule = 'guarded' }: Specification): Required<Specification> {
  const limits = { lower: lower ?? -Infinity, upper: upper ?? Infinity };
  const invalid = (message: string): UncertaintyError => new UncertaintyError('INVALID_OPTION', message);
  if (rule !== 'guarded' && rule !== 'simple')
    throw invalid(`The decision rule is "${rule}". Give guarded or simple.`);
  if (!(typeof limits.lower === 'number' && typeof limits.upper === 'number' && limits.lower <= limits.upper))
    throw invalid(`The limits are ${lower} and ${upper}. Give numbers, the lower first.`);
  if (!Number.isFinite(limits.lower) && !Number.isFinite(limits.upper))
    throw invalid('There is no limit to judge by. Give a lower one, an upper one, or both.');
  return { ...limits, rule };
}

function verdictOn(
  value: number,
  { low, high }: Ends,
  { lower, upper, rule }: Required<Specification>,
): ConformityVerdict {
  const isWithin = value >= lower && value <= upper;
  if (rule === 'simple') return isWithin ? 'pass' : 'fail';
  if (isWithin) return low >= lower && high <= upper ? 'pass' : 'conditional-pass';
  return high < lower || low > upper ? 'fail' : 'conditional-fail';
}

/** Judges an uncertain number against limits. Throws an `UncertaintyError`: `INVALID_OPTION`, `NOT_FINITE` or `INVALID_UNCERTAINTY`. */
export function conformity(result: Judged, options: ConformityOptions): Conformity {
  const limits = checked(options ?? {});
  const interval = result?.interval
    ? result.interval(options.coverage)
    : AbsUncertainty.from(result).interval(options.coverage);
  const { value } = result;
  const isEven = !isUneven(value, interval);
  const [below, above] = [limits.lower, limits.upper].map((limit) => tailBeyond(result, limit, isEven));
  const probability =
    value < limits.lower ? below - above : value > limits.upper ? above - below : 1 - below - above;
  return { verdict: verdictOn(value, interval, limits), probability: Math.max(0, probability) };
}
