import { looksNumeric } from '../../cell/number.ts';
import type { Separator } from '../../contract/table.ts';
import { splitPlain } from './split-plain.ts';

/** One of the first lines of a file, which is neither empty nor a comment. */
export interface SampledLine {
  /** Its line in the file, counted from 1. */
  readonly line: number;
  /** The line as it was written. */
  readonly written: string;
  /** The line with each quoted cell replaced by a plain one, which holds no separator. */
  readonly text: string;
}

/** What one separator makes of the sampled lines. */
export interface Split {
  readonly separator: Separator;
  /** The lines that it takes for rows of data: those of its commonest width that have a number. */
  readonly rows: readonly SampledLine[];
  readonly width: number;
  /** How well it explains the lines. A row counts 1, or a fifth if it has only one number. */
  readonly score: number;
}

const MOST_CHARACTERS = 2000;

/** What shows that spaces have left another separator in a cell. Between wide gaps a label may hold one, as `lot 7, vial 2` does. */
const LEFT_OVER: Partial<Record<Separator, RegExp>> = { ' ': /[,;|]/, '  ': /^[,;|]|[,;|]\P{L}*$/u };

/** A number that stays apart from any digits and commas beside it. */
const QUOTED_NUMBER = '+0e0';

/** A line with each quoted cell replaced by a plain one. */
export const masked = (written: string): string =>
  written
    .slice(0, MOST_CHARACTERS)
    .replace(/"((?:[^"]|"")*)"/g, (_, inner: string) =>
      looksNumeric(inner.trim()) ? QUOTED_NUMBER : '"text"',
    );

/** `head` are the lines of a file that follow its first `linesBefore`. */
export function sampleOf(head: readonly string[], linesBefore: number): SampledLine[] {
  return head
    .map((written, i) => ({ line: linesBefore + i + 1, written, text: masked(written) }))
    .filter(({ text }) => text.trim() !== '' && !/^\s*(?:#\D|\/\/|%)/.test(text));
}

export function splitOf(lines: readonly SampledLine[], separator: Separator): Split {
  const byWidth = new Map<number, { rows: SampledLine[]; score: number }>();
  for (const line of lines) {
    const cells = splitPlain(line.text, separator);
    const others = cells.filter((cell) => !looksNumeric(cell));
    const numbers = cells.length - others.length;
    const leavesSeparators = others.some((cell) => LEFT_OVER[separator]?.test(cell));
    if (cells.length < 2 || numbers === 0 || leavesSeparators) continue;
    const alike = byWidth.get(cells.length) ?? { rows: [], score: 0 };
    byWidth.set(cells.length, alike);
    alike.rows.push(line);
    alike.score += numbers > 1 ? 1 : 0.2;
  }
  return [...byWidth].reduce<Split>(
    (best, [width, alike]) => (alike.score > best.score ? { separator, width, ...alike } : best),
    { separator, rows: [], width: 0, score: 0 },
  );
}
