import type { ConformityVerdict } from '@polycal/conformity';
import { type DecisionRule, Tolerance } from '@polycal/conformity';
import type { Fit } from '@polycal/fit';
import { ReportError } from './error.ts';
import type { Verdict } from './verdict.ts';

/** How an instrument's error is judged. Each defaults to what the calibration's annotations say. */
export interface ToleranceOptions {
  /** The most that the instrument may be wrong by: `0.1`, `0.5%` of the value, or their sum `0.15+0.2%`. Default: it is not judged. */
  readonly tolerance?: string | number;
  /** The decision rule. Default `'guarded'`. */
  readonly rule?: DecisionRule;
}

export interface Judging {
  readonly tolerance: Tolerance;
  readonly rule: DecisionRule | undefined;
}

/** The tolerance and the rule that are in force, if there is a tolerance. */
export function judgingOf({ annotations }: Fit, options: ToleranceOptions): Judging | undefined {
  const { tolerance = annotations.tolerance, rule = annotations.rule } = options;
  if (tolerance === undefined && options.rule !== undefined)
    throw new ReportError('INVALID_OPTION', 'A decision rule was given, but no tolerance to apply it to.');
  try {
    return tolerance === undefined ? undefined : { tolerance: new Tolerance(tolerance), rule };
  } catch (error) {
    throw new ReportError('INVALID_OPTION', (error as Error).message);
  }
}

/** A verdict as a table gives it. */
export const verdictInWords = (verdict: ConformityVerdict | undefined): string =>
  verdict?.replace('-', ' ') ?? '–';

/** A probability as a percentage, which is never rounded to certainty. */
export function probabilityInWords(probability: number | undefined): string {
  if (probability === undefined) return '–';
  if (probability > 0.999 || probability < 0.001) return probability > 0.5 ? '> 99.9 %' : '< 0.1 %';
  return `${(100 * probability).toFixed(1)} %`;
}

export const levelOf = (verdict: ConformityVerdict): Verdict['level'] =>
  verdict === 'pass' ? 'good' : verdict === 'conditional-pass' ? 'caution' : 'bad';
