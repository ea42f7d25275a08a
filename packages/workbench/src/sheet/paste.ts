import { type Cell, readSheets, type Separator } from '@polycal/table';
import { type Cells, cellsOf, isEmptyLine, isNumber, widthOf } from './cells.ts';

/** Text from the clipboard, read in the two ways that it may be meant. */
export interface Pasted {
  readonly text: string;
  /** As cells to go into the sheet. */
  readonly block: Cells;
  /** As rows to be added to the table, split wherever its reader would split them. */
  readonly rows: Cells;
  /** Whether it has rows and columns enough to be a table of standards. */
  readonly isTable: boolean;
  /** Its line of names, if it has one above its numbers. */
  readonly header: readonly Cell[] | undefined;
  /** The same text as one column, if its every line is such as `2,1`, which is one number or two. */
  readonly asOneColumn?: Pasted;
}

export function headerOf(cells: Cells): readonly Cell[] | undefined {
  const first = cells.findIndex((line) => line.some(isNumber));
  return cells.slice(0, Math.max(0, first)).findLast((line) => line.filter((cell) => cell !== '').length > 1);
}

async function split(text: string, separator: Separator | undefined): Promise<Cells> {
  try {
    return cellsOf((await readSheets(text, { separator }))[0]);
  } catch {
    // An open quotation mark is then only a character.
    return text
      .trimEnd()
      .split('\n')
      .map((line) => (separator ? line.split(separator) : [line]));
  }
}

/**
 * Spreadsheets copy with tabs. Other text is split only if that fills `width` columns exactly.
 */
export async function readPasted(given: string, width: number): Promise<Pasted> {
  const text = given.replace(/\r\n?/g, '\n');
  const tabbed = text.includes('\t');
  const found = await split(text, tabbed ? '\t' : undefined);
  const filled = found.filter((line) => !isEmptyLine(line));
  const foundWidth = widthOf(found);
  const fits = tabbed || (width > 1 && filled.every(({ length }) => length === width));
  const lines = fits ? found : await split(text, '');
  const across = Math.max(1, widthOf(lines));
  const cells = text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => [line.trim()]);
  const isEitherWay = cells.every(([cell]) => /^(?:[-+−]?\d+(?:,\d+)?)?$/.test(cell)) && text.includes(',');
  const column = {
    text,
    block: cells,
    rows: cells.filter((line) => !isEmptyLine(line)),
    isTable: false,
    header: undefined,
  };
  if (isEitherWay && foundWidth === 1) return column;
  return {
    text,
    ...(isEitherWay && { asOneColumn: column }),
    // An empty line is pasted too, so that those after it land where they belong.
    block: lines.map((line) => Array.from({ length: across }, (_, j) => line[j] ?? '')),
    rows: filled.map((line) => Array.from({ length: foundWidth }, (_, j) => line[j] ?? '')),
    isTable: filled.length > 1 && foundWidth > 1,
    header: headerOf(found),
  };
}
