import { UncertaintyError } from '@polycal/uncertainty';
import type { ConformityOptions, DecisionRule, Specification } from './conformity.ts';
import { checked, conformity } from './conformity.ts';
import type { Judged } from './judged.ts';

/** Reads the limits `LOW,HIGH`, either of which may be empty. Throws an `UncertaintyError` with the code `INVALID_OPTION`. */
export function specOf(text: string, rule: DecisionRule = 'guarded'): Specification {
  const ends = String(text)
    .split(',')
    .map((end) => end.trim().replace('−', '-'));
  if (
    ends.length !== 2 ||
    !ends.every(
      (end) =>
        end === '' || (/^[+-]?[\d.]/.test(end) && !/^0[box]/i.test(end) && Number.isFinite(Number(end))),
    )
  )
    throw new UncertaintyError(
      'INVALID_OPTION',
      `The specification is "${String(text).slice(0, 60)}". Give LOW,HIGH with decimal points, and leave out an end that has no limit: 9,11 or ,0.5.`,
    );
  const [lower, upper] = ends.map((end) => (end === '' ? undefined : Number(end)));
  checked({ lower, upper, rule });
  return { lower, upper, rule };
}

/** A converted reading, as `@polycal/fit` gives it. */
export interface Judgeable {
  /** The result as an uncertain number, if there is one. */
  readonly estimate: Judged | undefined;
  /** The numbers and the status, as JSON gives them. */
  readonly row: { readonly status: string };
  /** The same, in the form that a file's results have. */
  readonly result?: object;
}

/**
 * A converted reading whose `row` and `result` have its `conformity`, which is `null` if it has no value. The guarded
 * rule gives no better than `conditional-pass` to one that is extrapolated, or lacks the uncertainty of its reading.
 */
export function judged<Conversion extends Judgeable>(
  conversion: Conversion,
  options: ConformityOptions,
): Conversion {
  const { estimate, row, result } = conversion;
  const found = estimate ? conformity(estimate, options) : null;
  const isInDoubt = found?.verdict === 'pass' && row.status !== 'ok' && options.rule !== 'simple';
  const added = { conformity: isInDoubt ? { ...found, verdict: 'conditional-pass' } : found };
  return { ...conversion, row: { ...row, ...added }, result: result && { ...result, ...added } };
}
