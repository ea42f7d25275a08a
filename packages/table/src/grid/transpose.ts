import { amountsOfStandards } from '../cell/amount.ts';
import { isComment } from '../cell/comment.ts';
import { isWord, looksNumeric } from '../cell/number.ts';
import { skippedNote } from '../cell/skipped.ts';
import { summaryKindOf } from '../cell/summary-words.ts';
import { TableError } from '../contract/error.ts';
import { requireWithin } from '../contract/limits.ts';
import { note } from '../contract/remark.ts';
import type { Row } from '../contract/table.ts';
import type { Grid } from './grid.ts';
import { cellName } from './range.ts';

const filledIn = ({ cells }: Row): number => cells.filter((cell) => cell !== '').length;

/** The rows from the first wide one to the last. Titles and notes have only a cell or two. */
function bodyOf(rows: readonly Row[]): Row[] {
  const candidates = rows.filter((row) => !isComment(row, true));
  const most = candidates.reduce((widest, row) => Math.max(widest, filledIn(row)), 0);
  const isWide = (row: Row): boolean => filledIn(row) >= 3 || filledIn(row) > most / 2;
  return candidates.slice(candidates.findIndex(isWide), candidates.findLastIndex(isWide) + 1);
}

/** Between spaces, a name such as `Conc (mg/L)` is several cells, which would push its numbers out of line. */
function aligned(rows: readonly Row[]): Row[] {
  const joined = rows.map(({ line, cells }) => {
    const first = cells.findIndex(looksNumeric);
    return { line, cells: first > 1 ? [cells.slice(0, first).join(' '), ...cells.slice(first)] : cells };
  });
  const width = joined[joined.length - 1]?.cells.length;
  const odd = joined.find(({ cells }) => cells.length !== width);
  if (!odd) return joined;
  throw new TableError(
    'MALFORMED_ROW',
    `Line ${odd.line} has ${odd.cells.length} cells, but the last has ${width}. Write - for an empty cell, and put quotes round text with spaces.`,
    odd.line,
  );
}

function turned(body: readonly Row[]): Row[] {
  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  requireWithin(body.length, 'columns', 'rows to turn into columns');
  requireWithin(body.length * width, 'cells', 'cells');
  return Array.from({ length: width }, (_, j) => ({
    line: j + 1,
    cells: body.map(({ cells }) => cells[j] ?? ''),
  })).filter((row) => filledIn(row) > 0);
}

/** A row for each reading, if a row of amounts such as `0 g` and `200 g` heads the columns. Any other column is a sample. */
function byAmounts(body: readonly Row[]): Row[] | undefined {
  const first = body.findIndex(({ cells }) => cells.some(looksNumeric));
  const heads = body.slice(0, Math.max(0, first));
  const amounts = heads.map(({ cells }) => amountsOfStandards(cells)).findLast(Boolean);
  if (!amounts) return undefined;
  const start = amounts.findIndex(Boolean);
  const readings = body.slice(first).flatMap(({ line, cells }) => {
    const side = cells.slice(0, start).find(isWord);
    return amounts.flatMap((amount, j) => {
      if (j < start || (cells[j] ?? '') === '') return [];
      const name = heads.map((head) => head.cells[j]).find(Boolean) ?? '';
      const isSummary = side !== undefined && summaryKindOf(String(side), () => []) !== undefined;
      return [{ line, cells: [cellName(line, j), isSummary ? side : name, amount?.number ?? '', cells[j]] }];
    });
  });
  const header = ['Cell', 'Label', `Stimulus (${amounts[start]?.unit})`, 'Response'];
  return [{ line: heads[heads.length - 1].line, cells: header }, ...readings];
}

/** A grid whose standards stand side by side, with a row for each. */
export function transposed(grid: Grid): Grid {
  const wide = bodyOf(grid.rows);
  const readings = byAmounts(wide);
  const rows = readings ?? turned(grid.separator?.startsWith(' ') ? aligned(wide) : wide);
  const kept = new Set(wide);
  const how = readings
    ? 'Each column was read as one standard, whose amount stands above its readings.'
    : 'The columns of the file were read as rows, so in messages a line is a column, counted from 1.';
  return {
    ...grid,
    rows,
    transposed: true,
    remarks: [
      ...grid.remarks,
      note(how),
      ...skippedNote(
        grid.rows.filter((row) => !kept.has(row)),
        'outside the table',
      ),
    ],
  };
}
