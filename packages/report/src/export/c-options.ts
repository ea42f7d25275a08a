import { ReportError } from '../words/error.ts';

/** Options of every export to C. */
export interface COptions {
  /** What every name starts with, so that several exports can be linked together. Default `'polycal'`. */
  readonly prefix?: string;
  /** Whether an argument that is out of range gives the result at the nearest end. Default: it gives none. */
  readonly clamp?: boolean;
}

/** The prefix, which is refused unless it can only be the start of a name. */
export function prefixOf({ prefix = 'polycal' }: COptions): string {
  if (/^[A-Za-z]\w{0,30}$/.test(prefix)) return prefix;
  throw new ReportError(
    'INVALID_OPTION',
    `The prefix "${String(prefix).slice(0, 40)}" is not a name in C. Give up to 31 letters, digits and underscores, with a letter first.`,
  );
}

/** Lines as a comment in C. */
export const commentInC = (lines: readonly string[]): string =>
  `/*\n${lines.map((line) => ` * ${line}`).join('\n')}\n */`;
