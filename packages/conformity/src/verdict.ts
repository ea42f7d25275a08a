/** What a decision rule makes of a result. A conditional verdict is one whose interval crosses a limit. */
export type ConformityVerdict = 'pass' | 'conditional-pass' | 'conditional-fail' | 'fail';

const WORST_FIRST: readonly ConformityVerdict[] = ['fail', 'conditional-fail', 'conditional-pass', 'pass'];

/** The worst of some verdicts, which is `pass` if there are none. */
export const worstOf = (verdicts: readonly ConformityVerdict[]): ConformityVerdict =>
  WORST_FIRST.find((verdict) => verdicts.includes(verdict)) ?? 'pass';

/** A decision rule (default `guarded`), at a coverage probability (default 0.95), as a sentence. State it wherever a verdict is given. */
export function ruleInWords(rule: 'guarded' | 'simple' = 'guarded', coverage = 0.95): string {
  return rule === 'simple'
    ? 'The decision rule is simple: a value within the limits passes, whatever its uncertainty.'
    : `The decision rule is guarded: a pass needs the whole ${Number((100 * coverage).toPrecision(6))} % interval within the limits, a fail needs it wholly outside, and any other verdict is conditional.`;
}
