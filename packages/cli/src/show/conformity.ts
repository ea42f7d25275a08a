import type { Verdict } from '@polycal/report';
import { highlighted, say } from '../io/terminal.ts';

/** A verdict as a paragraph of the output. */
export const verdictInText = ({ headline, level, detail }: Verdict): string =>
  `${highlighted(headline, level)}\n${detail}\n`;

/** A verdict on standard error, beside output that is for a program. */
export const sayVerdict = ({ headline, level, detail }: Verdict): void =>
  say(level === 'good' ? 'note' : 'warning', `${headline} ${detail}`);
