import type { Row } from '../contract/table.ts';

/** In space-aligned text a unit in brackets, or the number in `rep 1`, is split from its name. Joins them again. */
function rejoined(row: Row, width: number): Row {
  if (row.cells.length === width) return row;
  // A word that introduces the names, such as `Values:`, has no column.
  if (row.cells.length === width + 1 && String(row.cells[0]).endsWith(':'))
    return { line: row.line, cells: row.cells.slice(1) };
  const words = row.cells.join(' ').split(' ');
  const joined = words.reduce<string[]>((cells, word, i) => {
    if (i > 0 && /^(?:[[(]|\d{1,2}$)/.test(word) && /^[^\d[(+-]/.test(cells[cells.length - 1]))
      cells[cells.length - 1] += ` ${word}`;
    else cells.push(word);
    return cells;
  }, []);
  return (
    [words, joined].map((cells) => ({ line: row.line, cells })).find(({ cells }) => cells.length === width) ??
    row
  );
}

/**
 * A row of names between spaces, with a cell for each column. `signs` are the columns that hold only a ± sign,
 * which may have no name, like the uncertainties that follow them.
 */
export function spacedHeader(row: Row, width: number, signs: readonly number[]): Row {
  for (const unnamed of [[], signs, signs.flatMap((j) => [j, j + 1])]) {
    const { cells } = rejoined(row, width - unnamed.length);
    if (cells.length + unnamed.length === width)
      return { line: row.line, cells: unnamed.reduce((all, j) => all.toSpliced(j, 0, ''), cells) };
  }
  return row;
}
