import type { Remark } from '@polycal/report';
import { print, printText } from '../io/terminal.ts';
import { paragraph } from './advice.ts';
import { OF_FIT, sayAll } from './remedies.ts';

/** What `polycal fit` has to tell people. */
export interface Answer {
  /** Which column was taken for what. */
  readonly roles: string;
  /** The verdicts, the results and the curve. */
  readonly text: string;
  /** The budgets and the simulations that were asked for. */
  readonly further: string;
  readonly remarks: readonly Remark[];
  readonly advice: string;
}

/** The answer comes first, then its doubts, and the advice last. With `verbose` all is in the order in which it arose. */
export async function printAnswer(
  { roles, text, further, remarks, advice }: Answer,
  verbose = false,
): Promise<void> {
  if (verbose) {
    sayAll(remarks, OF_FIT);
    return printText(`${roles && `${roles}\n\n`}${text}\n${further}${paragraph(advice)}`);
  }
  await printText(`${text}\n${roles && `${roles}\n`}${further}`);
  sayAll(remarks, OF_FIT);
  await printText(paragraph(advice));
}

/** JSON for a program, with its remarks beside it. */
export function printJson(value: unknown, remarks: readonly Remark[]): Promise<void> {
  sayAll(remarks, OF_FIT);
  return print(`${JSON.stringify(value, undefined, 2)}\n`);
}
