import { folded } from '../cell/folded.ts';
import { isLabelName } from '../cell/names.ts';
import { hasNoValue } from '../cell/number.ts';
import { isSentence } from '../cell/prose.ts';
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
import { withFurtherColumns, withUncertaintiesApart } from './further-columns.ts';

/** A table with the standards' stimuli joined to it. */
export interface Joined {
  readonly table: Table;
  /** The column that they now stand in. */
  readonly x: Column;
  readonly warnings: TableRemark[];
}

const inAmounts = (code: TableErrorCode, message: string): TableError =>
  new TableError(code, `In the file of amounts: ${message}`);

const couldLabel = ({ numeric, name }: Column): boolean => !numeric || isLabelName(name);

const labelsIn = ({ rows }: Table, { index }: Column): Set<string> =>
  new Set(rows.map(({ cells }) => folded(cells[index])).filter(Boolean));

/** The pair that shares the most labels: a column of the table, and one of these columns of the amounts. */
function bestKeys(table: Table, amounts: Table, candidates: readonly Column[]): [Column, Column] | undefined {
  let best: { keys: [Column, Column]; shared: number } | undefined;
  for (const theirs of candidates) {
    const wanted = [...labelsIn(amounts, theirs)];
    const isAlike = ({ name }: Column): boolean => folded(name) === folded(theirs.name);
    for (const ours of table.columns.filter((column) => couldLabel(column) || isAlike(column))) {
      const have = labelsIn(table, ours);
      const shared = wanted.filter((label) => have.has(label)).length;
      if (shared > (best?.shared ?? 0)) best = { keys: [ours, theirs], shared };
    }
  }
  return best?.keys;
}

/** The columns by which two tables are joined. Amounts that have no text are labelled by the numbers in their first column. */
function keysOf(table: Table, amounts: Table): [Column, Column] {
  const { columns } = amounts;
  const texts = columns.filter((column) => couldLabel(column) && labelsIn(amounts, column).size > 0);
  const keys = bestKeys(table, amounts, texts.length > 0 || columns.length < 2 ? texts : [columns[0]]);
  if (keys) return keys;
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
export function withAmounts(table: Table, stated: Table, choices: ColumnChoices): Joined {
  const amounts = withUncertaintiesApart(stated);
  const [ours, theirs] = keysOf(table, amounts);
  const amount = amountColumn(amounts, theirs, choices);
  const flagged = [choices.ux, ...(choices.sharedUx ?? [])].flatMap((name) =>
    columnsNamed(amounts.columns, name ?? ''),
  );
  const added = [...new Set([amount, ...uncertaintyColumns(amounts.columns, 'x', amount), ...flagged])];

  const byLabel = new Map<string, Row>();
  for (const row of amounts.rows) {
    const label = folded(row.cells[theirs.index]);
    const isNote = row.cells.length !== amounts.columns.length && isSentence(row);
    if (label === '' || hasNoValue(row.cells[amount.index]) || isNote) continue;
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
  const further = added.map((column) =>
    column.uncertaintyOf === undefined ? column : { ...column, uncertaintyOf: width },
  );
  const joined = withFurtherColumns(table, further, (own) => {
    const label = folded(own[ours.index]);
    unmatched.delete(label);
    return [...own, ...added.map(({ index }) => byLabel.get(label)?.cells[index] ?? '')];
  });
  const absent = [...unmatched.values()].map(({ cells }) => quoted(cells[theirs.index]));
  return {
    table: {
      ...joined,
      ...withNotes([
        ...remarksOf(table),
        note(`The amounts were joined by ${describeColumn(ours)}. A row that has none is a sample.`),
      ]),
    },
    x: joined.columns[width],
    warnings:
      absent.length > 0
        ? [warning(`No row has the label of these amounts: ${listed(absent)}. Check their spelling.`)]
        : [],
  };
}
