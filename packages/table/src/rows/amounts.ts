import { folded } from '../cell/folded.ts';
import { isLabelName } from '../cell/names.ts';
import { hasNoValue, looksNumeric } from '../cell/number.ts';
import { listed, quoted, remediable, TableError, type TableErrorCode } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { note, remarksOf, warning, withNotes } from '../contract/remark.ts';
import type { Column, Row, Table } from '../contract/table.ts';
import { askForColumns } from '../roles/ask-for-columns.ts';
import { furtherNamedFor, namedFor, valueColumns } from '../roles/candidates.ts';
import type { ColumnChoices } from '../roles/roles.ts';
import { uncertaintyColumns } from '../roles/uncertainty-source.ts';
import { describeColumn, numberAt, requireShape } from '../table/cells.ts';
import { columnsNamed, findColumn } from '../table/find-column.ts';

/** A table with the standards' stimuli joined to it. */
export interface Joined {
  readonly table: Table;
  /** The column that they now stand in. */
  readonly x: Column;
  readonly warnings: TableRemark[];
}

const inAmounts = (code: TableErrorCode, message: string): TableError =>
  new TableError(code, `In the file of amounts: ${message}`);

/** The pair of columns, one from each table, that share the most labels. */
function keysOf(table: Table, amounts: Table): [Column, Column] {
  const couldLabel = ({ numeric, name }: Column): boolean => !numeric || isLabelName(name);
  const labelsIn = ({ rows }: Table, { index }: Column): Set<string> =>
    new Set(rows.map(({ cells }) => folded(cells[index])).filter(Boolean));
  let best: { keys: [Column, Column]; shared: number } | undefined;
  for (const theirs of amounts.columns.filter(couldLabel)) {
    const wanted = [...labelsIn(amounts, theirs)];
    for (const ours of table.columns.filter(
      (column) => couldLabel(column) || folded(column.name) === folded(theirs.name),
    )) {
      const have = labelsIn(table, ours);
      const shared = wanted.filter((label) => have.has(label)).length;
      if (shared > (best?.shared ?? 0)) best = { keys: [ours, theirs], shared };
    }
  }
  if (best) return best.keys;
  throw inAmounts(
    'NO_DATA',
    'no label is that of any row of readings. Give each standard the name that it has there.',
  );
}

/** The column asked for, else that with the name of the response, else a recognised one, else the only one. */
function amountColumn(amounts: Table, key: Column, { x, y = [] }: ColumnChoices): Column {
  const candidates = valueColumns(amounts.columns).filter((column) => column !== key);
  if (x !== undefined) return findColumn(amounts.columns, x);
  const found = [
    columnsNamed(candidates, y[0] ?? ''),
    namedFor(candidates, 'x'),
    furtherNamedFor(candidates, 'x'),
    candidates,
  ].find(({ length }) => length === 1);
  if (found) return found[0];
  throw askForColumns(
    amounts,
    'In the file of amounts: it is not clear which column to use.',
    ['x'],
    candidates,
  );
}

/** Adds to each row the amount that has its label, and any uncertainty of that. A row with none is a sample. */
export function withAmounts(table: Table, amounts: Table, choices: ColumnChoices): Joined {
  const [ours, theirs] = keysOf(table, amounts);
  const amount = amountColumn(amounts, theirs, choices);
  const flagged = [choices.ux, ...(choices.sharedUx ?? [])].flatMap((name) =>
    columnsNamed(amounts.columns, name ?? ''),
  );
  const added = [...new Set([amount, ...uncertaintyColumns(amounts.columns, 'x', amount), ...flagged])];

  const byLabel = new Map<string, Row>();
  for (const row of amounts.rows) {
    const label = folded(row.cells[theirs.index]);
    if (label === '' || hasNoValue(row.cells[amount.index])) continue;
    const other = byLabel.get(label);
    try {
      requireShape(amounts, row);
      if (numberAt(row, amount) !== numberAt(other ?? row, amount))
        throw new TableError(
          'MALFORMED_ROW',
          `Lines ${other?.line} and ${row.line} give ${quoted(row.cells[theirs.index])} different amounts. Keep one.`,
        );
    } catch (error) {
      throw error instanceof TableError
        ? remediable(inAmounts(error.code, error.message), ...error.remedies)
        : error;
    }
    byLabel.set(label, row);
  }

  const width = table.columns.length;
  const unmatched = new Map(byLabel);
  const rows = table.rows.map((row) => {
    const label = folded(row.cells[ours.index]);
    unmatched.delete(label);
    if (row.cells.some(looksNumeric)) requireShape(table, row);
    const own = Array.from({ length: width }, (_, j) => row.cells[j] ?? '');
    return {
      line: row.line,
      cells: [...own, ...added.map(({ index }) => byLabel.get(label)?.cells[index] ?? '')],
    };
  });
  const columns = [...table.columns, ...added.map((column, k) => ({ ...column, index: width + k }))];
  const absent = [...unmatched.values()].map(({ cells }) => quoted(cells[theirs.index]));
  return {
    table: {
      ...table,
      columns,
      rows,
      ...withNotes([
        ...remarksOf(table),
        note(`The amounts were joined by ${describeColumn(ours)}. A row that has none is a sample.`),
      ]),
    },
    x: columns[width],
    warnings:
      absent.length > 0
        ? [warning(`No row has the label of these amounts: ${listed(absent)}. Check their spelling.`)]
        : [],
  };
}
