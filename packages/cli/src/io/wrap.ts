import { Help } from 'commander';

/** A line with a gap in it is a row of a table, and one that starts with the command is to be copied. Neither is prose. */
const NOT_PROSE = /\S {2,}\S|^ +polycal /;

/** The width to wrap to: that of a terminal, or else `COLUMNS` if it is set. Text for a file or a pipe is not wrapped. */
export const widthOf = (stream: NodeJS.WriteStream): number =>
  (stream.isTTY && stream.columns) || Number(process.env.COLUMNS) || Infinity;

/** Text with each line of prose wrapped. Its later lines keep its indentation, and get `hanging` spaces more. */
export function wrapped(text: string, width: number, hanging = 0): string {
  if (width === Infinity) return text;
  const help = new Help();
  const wrapLine = (line: string): string => {
    if (help.displayWidth(line) <= width || NOT_PROSE.test(line)) return line;
    const indent = line.length - line.trimStart().length;
    const lines = help.boxWrap(line.trim(), width - indent - hanging).split('\n');
    return ' '.repeat(indent) + lines.join(`\n${' '.repeat(indent + hanging)}`);
  };
  return text.split('\n').map(wrapLine).join('\n');
}
