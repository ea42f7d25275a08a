import type { Remedy, Warning } from '@polycal/fit';

/** These options only add to what a command prints, so a report has nothing to say of them. */
const NOT_OF_A_REPORT = ['monte-carlo', 'interval', 'u'];

/**
 * What a warning says is wrong. One that was saved before there were remedies ends by naming flags of the command,
 * which neither a report nor the page has, so those sentences are left out.
 */
export function statementOf({ message, remedies }: Pick<Warning, 'message' | 'remedies'>): string {
  if (remedies) return message;
  return message
    .split(/(?<=\.) (?=[A-Z])/)
    .filter((sentence) => !/ --[a-z]/.test(sentence))
    .join(' ');
}

/** A remedy as a report words it, which is by its reason alone. */
export const inNeutralTerms = ({ method, asks = [], reason }: Remedy): string | undefined =>
  [...Object.keys(method), ...asks].some((option) => NOT_OF_A_REPORT.includes(option)) ? undefined : reason;

/** What is wrong, and then what to try. */
export const withReasons = (said: Pick<Warning, 'message' | 'remedies'>): string =>
  [statementOf(said), ...(said.remedies ?? []).map(inNeutralTerms)].filter(Boolean).join(' ');
