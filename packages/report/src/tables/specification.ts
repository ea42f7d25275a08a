import type { ConformityOptions, Specification } from '@polycal/conformity';
import { ruleInWords, specOf, worstOf } from '@polycal/conformity';
import type { Conversion, Fit } from '@polycal/fit';
import { levelOf, verdictInWords } from '../words/judging.ts';
import type { Verdict } from '../words/verdict.ts';

function limitsInWords({ lower, upper }: Specification): string {
  if (lower !== undefined && upper !== undefined) return `${lower} to ${upper}`;
  return lower === undefined ? `at most ${upper}` : `at least ${lower}`;
}

/** The verdict on some results that were judged against these limits, with the decision rule. */
export function specificationVerdict(
  options: ConformityOptions,
  results: readonly (readonly [string, Conversion])[],
): Verdict {
  const verdicts = results.flatMap(([, { row }]) => row.conformity?.verdict ?? []);
  const unjudged = results.length - verdicts.length;
  const inDoubt = results.filter(([, { row }]) => row.conformity && row.status !== 'ok').length;
  const counts = [...new Set(verdicts)].map(
    (verdict) => `${verdicts.filter((each) => each === verdict).length} ${verdictInWords(verdict)}`,
  );
  const outcome = [...counts, unjudged > 0 && `${unjudged} with no value to judge`]
    .filter(Boolean)
    .join(', ');
  return {
    level: levelOf(worstOf(unjudged > 0 ? [...verdicts, 'conditional-pass'] : verdicts)),
    headline: `Against the specification, ${limitsInWords(options)}: ${outcome || 'there are no results'}.`,
    detail: `${ruleInWords(options.rule, options.coverage)}${inDoubt > 0 ? ` ${inDoubt} of the verdicts rest on a result that is extrapolated, or lacks the uncertainty of its reading.` : ''}`,
  };
}

/** The limits that a calibration's samples are judged by, if any. */
export const specificationIn = (
  { annotations: { spec, rule } }: Fit,
  coverage: number | undefined,
): ConformityOptions | undefined => (spec === undefined ? undefined : { ...specOf(spec, rule), coverage });
