import { exactRole, furtherRole, likelyRole, type Role } from '../cell/names.ts';
import { looksNumeric } from '../cell/number.ts';
import { listed, remediable, TableError } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { asking, remedy, warning } from '../contract/remark.ts';
import type { Column, Table } from '../contract/table.ts';
import { describeColumn, referenceTo } from '../table/cells.ts';
import { findColumn } from '../table/find-column.ts';
import { SAMPLED_ROWS } from '../table/header.ts';
import { askForColumns, firstValues } from './ask-for-columns.ts';
import { furtherNamedFor, namedFor, replicateColumns, valueColumns } from './candidates.ts';
import { amountRemedies, isHeadedByAmounts } from './other-shapes.ts';

/** The columns that each role has so far. */
interface Assigned {
  x: Column[];
  y: Column[];
}

const both = (columns: readonly Column[]): string =>
  `Both ${columns.slice(0, 2).map(describeColumn).join(' and ')}`;

function tooFewColumns(table: Table, open: readonly Role[], assigned: Assigned): TableError {
  if (table.plate === 'bare')
    return remediable(
      new TableError('AMBIGUOUS_COLUMNS', 'This is a plate, and nothing says what is in its wells.'),
      asking(
        ['layout'],
        'Make a grid of the same shape that has a number for each standard and a label for each sample, and give it.',
      ),
    );
  const others = table.columns.filter(
    (column) => ![...assigned.x, ...assigned.y].includes(column) && firstValues(table, column).length > 0,
  );
  const tooFew = 'A calibration needs two columns of numbers, and fewer were found; check the separator.';
  if (others.length === 0) return new TableError('AMBIGUOUS_COLUMNS', tooFew);
  const hasReadings = open.length === 2 && others.some(({ numeric }) => numeric);
  if (open.join() !== 'x')
    return askForColumns(table, tooFew, open, others, ...(hasReadings ? amountRemedies(table) : []));
  return askForColumns(
    table,
    'No column of numbers is left for the stimulus.',
    open,
    others,
    ...amountRemedies(table),
  );
}

/** Whether a column has the same number in each of several rows, as a volume or a weight may. That is no stimulus. */
function isConstant({ rows }: Table, { index }: Column): boolean {
  const cells = rows
    .slice(0, SAMPLED_ROWS)
    .map(({ cells }) => cells[index] ?? '')
    .filter(looksNumeric);
  return cells.length > 1 && rows.length <= SAMPLED_ROWS && cells.every((cell) => cell === cells[0]);
}

function noAmounts(table: Table, constant: readonly Column[]): TableError {
  const columns = listed(constant.map(describeColumn));
  return remediable(
    new TableError(
      'AMBIGUOUS_COLUMNS',
      `The standards have no amounts: every row has the same number in ${columns}.`,
    ),
    ...amountRemedies(table),
  );
}

/** Replicates under a further name, such as `OD1` and `OD2`, unless another column may be their mean. */
function furtherReplicates(columns: readonly Column[]): Column[] {
  const found = replicateColumns(columns, true);
  const others = columns.filter((column) => !found.includes(column));
  return found.length > 1 && furtherNamedFor(others, 'y').length === 0 ? found : [];
}

function whatIsUnclear({ x: [x], y: [y] }: Assigned): string {
  if (x) return `With ${describeColumn(x)} as the stimulus, it is not clear which is the response.`;
  if (y) return `With ${describeColumn(y)} as the response, it is not clear which is the stimulus.`;
  return 'It is not clear which columns are the stimulus and the response.';
}

/** Each role is filled by a flag, a recognised name, being the only column left, or one of the further names, in that order. */
export function stimulusAndResponse(
  table: Table,
  choices: { readonly x?: string; readonly y?: readonly string[] },
  taken: readonly Column[],
): { x: Column; y: Column[] } {
  const assigned: Assigned = {
    x: choices.x === undefined ? [] : [findColumn(table.columns, choices.x)],
    y: (choices.y ?? []).map((name) => findColumn(table.columns, name)),
  };
  const left = (): Column[] =>
    valueColumns(table.columns).filter(
      (column) => ![...taken, ...assigned.x, ...assigned.y].includes(column),
    );
  const open = (): Role[] => (['x', 'y'] as const).filter((role) => assigned[role].length === 0);
  const rest = (): Column[] => left().filter(({ numeric }) => numeric);

  if (assigned.x.length === 0) assigned.x = namedFor(left(), 'x');
  if (assigned.x.length > 1)
    throw askForColumns(table, `${both(assigned.x)} could be the stimulus.`, ['x'], assigned.x);
  if (assigned.y.length === 0) assigned.y = replicateColumns(left());
  if (assigned.y.length === 0) {
    assigned.y = namedFor(left(), 'y');
    if (assigned.y.length > 1)
      throw askForColumns(
        table,
        `${both(assigned.y)} could be the response, or they are replicates.`,
        ['y'],
        assigned.y,
        remedy({ y: assigned.y.map(referenceTo) }, 'If they are replicates, all can be fitted.'),
      );
  }
  if (assigned.y.length === 0) assigned.y = furtherReplicates(left());
  if (open().length === 2 && isHeadedByAmounts(table))
    throw askForColumns(
      table,
      'Each column is headed by an amount, so none of them seems to be the stimulus.',
      open(),
      rest(),
    );
  if (rest().length === 0) {
    // A named column of text, such as `5 mM`, is taken all the same: the error then names its first cell.
    for (const role of open())
      assigned[role] = table.columns
        .filter(
          (column) => likelyRole(column.name) === role && ![...assigned.x, ...assigned.y].includes(column),
        )
        .slice(0, 1);
  }
  if (rest().length !== open().length) {
    const candidates = left();
    for (const role of open()) assigned[role] = furtherNamedFor(candidates, role);
  }
  if (rest().length < open().length) throw tooFewColumns(table, open(), assigned);
  if (open().join() === 'x' && rest().every((column) => isConstant(table, column)))
    throw noAmounts(table, rest());
  if (open().length > 0 && rest().length > open().length)
    throw askForColumns(table, whatIsUnclear(assigned), open(), rest());
  return { x: assigned.x[0] ?? rest()[0], y: assigned.y.length > 0 ? assigned.y : rest().slice(-1) };
}

/** A warning if columns that were taken by position have names that suggest the other order. */
export function swappedWarning(
  x: Column,
  [y, ...others]: readonly Column[],
  choices: { readonly x?: string; readonly y?: readonly string[] },
): TableRemark[] {
  if (choices.x !== undefined || choices.y?.length || others.length > 0) return [];
  const suggests = ({ name }: Column): Role | undefined =>
    exactRole(name) ?? likelyRole(name) ?? furtherRole(name)?.role;
  if (suggests(x) === suggests(y) || (suggests(x) !== 'y' && suggests(y) !== 'x')) return [];
  return [
    warning(
      `By their order, ${describeColumn(x)} was taken as the stimulus and ${describeColumn(y)} as the response, but their names suggest the reverse.`,
      remedy({ x: referenceTo(y), y: [referenceTo(x)] }, 'They can be swapped.'),
    ),
  ];
}
