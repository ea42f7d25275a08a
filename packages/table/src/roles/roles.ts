import {
  exactRole,
  isLabelName,
  likelyRole,
  type Role,
  replicateOf,
  subjectOfUncertainty,
  wordsOf,
} from '../cell/names.ts';
import { isMissing } from '../cell/number.ts';
import { TableError } from '../contract/error.ts';
import type { Column, Row, Table } from '../contract/table.ts';
import { describeColumn } from '../table/cells.ts';
import { findColumn, listColumns } from '../table/find-column.ts';
import { type UncertaintySource, uncertaintyColumns, uncertaintySource } from './uncertainty-source.ts';

/** Which columns to use. Each is a header, in any letter case, or a number counted from 1. */
export interface ColumnChoices {
  /** Default: found by name or position. */
  readonly x?: string;
  /** Several are replicates. Default: found by name or position. */
  readonly y?: readonly string[];
  /** A column, a constant with a decimal point, a percentage, or `none`. Default: a column named as such, if any. */
  readonly ux?: string;
  /** As `ux`, for the response. */
  readonly uy?: string;
  /** Errors that are common to all the stimuli, each as `ux` is given. A column may have signs. Default: none. */
  readonly sharedUx?: readonly string[];
  /** The same for the responses of the standards. */
  readonly sharedUy?: readonly string[];
  /** The uncertainty of a sample's reading, as `uy` is given. Default: its own cell in the column of `uy`, if any. */
  readonly u?: string;
  /** The coverage factor of expanded uncertainties, where a header does not settle it. Default: they are standard. */
  readonly k?: number;
}

/** The columns that were used. */
export interface Roles {
  /** The column of the stimulus. */
  readonly x: Column;
  /** The column of the response, or several of replicates. */
  readonly y: readonly Column[];
  /** Where the stimulus's uncertainty comes from; `undefined` if none is stated. */
  readonly ux: UncertaintySource | undefined;
  /** Where the response's uncertainty comes from; `undefined` if none is stated. */
  readonly uy: UncertaintySource | undefined;
  /** The column that names the rows; `undefined` if none does. */
  readonly label: Column | undefined;
  /** Where each shared error of the stimuli comes from. Default: none. */
  readonly sharedUx?: readonly UncertaintySource[];
  /** Where each shared error of the responses comes from. Default: none. */
  readonly sharedUy?: readonly UncertaintySource[];
  /** Where the uncertainty of the samples' readings comes from, if anywhere. */
  readonly u?: UncertaintySource;
}

/** Every source of uncertainty among the roles, once. */
export function sourcesOf({
  ux,
  uy,
  u,
  sharedUx = [],
  sharedUy = [],
}: Omit<Roles, 'x' | 'y' | 'label'>): UncertaintySource[] {
  return [...new Set([ux, uy, u, ...sharedUx, ...sharedUy])].filter((source) => source !== undefined);
}

/** The columns named for a role: exactly if any are, else by a word. */
export function namedFor(columns: readonly Column[], role: Role): Column[] {
  const exact = columns.filter(({ name }) => exactRole(name) === role);
  return exact.length > 0
    ? exact
    : columns.filter(({ name, numeric }) => numeric && likelyRole(name) === role);
}

/** The numeric columns that could hold values: not labels, and not the uncertainty of another. */
export function valueColumns(columns: readonly Column[]): Column[] {
  const isUncertainty = ({ name, index }: Column): boolean => {
    const about = subjectOfUncertainty(name);
    if (about === '')
      return (
        name !== 'u' ||
        columns.filter((other) => other.numeric && other.index !== index).length > 1 ||
        namedFor(columns, 'y').length > 0
      );
    return (
      about !== undefined &&
      (exactRole(about) !== undefined || columns.some((other) => wordsOf(other.name).join(' ') === about))
    );
  };
  return columns.filter(
    (column) =>
      (column.numeric || exactRole(column.name)) && !isLabelName(column.name) && !isUncertainty(column),
  );
}

function replicateColumns(columns: readonly Column[]): Column[] {
  const found = columns.filter(({ name }) => replicateOf(name));
  const marks = found.map(({ name }) => replicateOf(name));
  const numbers = marks.map((mark) => mark?.number ?? 0).sort((a, b) => a - b);
  return marks.every((mark) => mark?.stem === marks[0]?.stem) &&
    numbers.every((number, i) => number === i + 1)
    ? found
    : [];
}

function ambiguous({ columns, rows }: Table, problem: string): TableError {
  const numeric = columns.filter((column) => column.numeric);
  const [a, b, c, d] = numeric.map(({ index }) => index + 1);
  const example = d
    ? `--x ${a} --ux ${b} --y ${c} --uy ${d}, or --x ${a} --y ${b} --ux ${c} --uy ${d}`
    : `--x ${b ? a : 1} --y ${b ?? 2}`;
  const sample = rows[0]?.cells.slice(0, 20).join(' | ').slice(0, 200);
  return new TableError(
    'AMBIGUOUS_COLUMNS',
    `${problem} The columns are ${listColumns(columns)}, and the first row is ${sample}. Say which is which, such as ${example}.`,
  );
}

function stimulusAndResponse(
  table: Table,
  choices: ColumnChoices,
  taken: readonly Column[],
): { x: Column; y: Column[] } {
  let x = choices.x === undefined ? [] : [findColumn(table.columns, choices.x)];
  let y = (choices.y ?? []).map((name) => findColumn(table.columns, name));
  const left = (): Column[] =>
    valueColumns(table.columns).filter((column) => ![...taken, ...x, ...y].includes(column));
  if (x.length === 0) x = namedFor(left(), 'x');
  if (x.length > 1)
    throw ambiguous(table, `Both ${x.slice(0, 2).map(describeColumn).join(' and ')} could be the stimulus.`);
  if (y.length === 0) y = replicateColumns(left());
  if (y.length === 0) {
    y = namedFor(left(), 'y');
    if (y.length > 1)
      throw ambiguous(
        table,
        `Both ${y.slice(0, 2).map(describeColumn).join(' and ')} could be the response; give --y once for each if they are replicates.`,
      );
  }
  const rest = left().filter(({ numeric }) => numeric);
  if (rest.length === 0) {
    // A named column of text, such as `5 mM`, is taken all the same: the error then names its first cell.
    const named = (role: Role): Column[] =>
      table.columns
        .filter((column) => likelyRole(column.name) === role && ![...x, ...y].includes(column))
        .slice(0, 1);
    if (x.length === 0) x = named('x');
    if (y.length === 0) y = named('y');
  }
  const open = Number(x.length === 0) + Number(y.length === 0);
  if (open > 0 && rest.length !== open) {
    throw ambiguous(
      table,
      rest.length < open
        ? 'A calibration needs two columns of numbers, and fewer were found; check the separator.'
        : 'It is not clear which columns are the stimulus and the response.',
    );
  }
  return { x: x[0] ?? rest[0], y: y.length > 0 ? y : rest.slice(-1) };
}

/** Decides which column is which. `reserved` are those already in use to pick rows. */
export function chooseRoles(table: Table, choices: ColumnChoices, reserved: readonly Column[]): Roles {
  const { columns } = table;
  const { k, sharedUx: sharedX = [], sharedUy: sharedY = [] } = choices;
  // A placeholder subject is enough to learn which columns the uncertainty flags take.
  const nobody: Column = { index: -1, header: '', name: '', unit: undefined, numeric: true, decimal: '.' };
  const columnOf = (wanted: string | undefined): Column | undefined =>
    uncertaintySource(columns, wanted, [], nobody, { k })?.column;
  const flagged = [choices.ux, choices.uy, choices.u, ...sharedX, ...sharedY].flatMap(
    (wanted) => columnOf(wanted) ?? [],
  );
  const spare = valueColumns(columns).length - flagged.length >= 2 ? flagged : [];
  const { x, y } = stimulusAndResponse(table, choices, [...reserved, ...spare]);
  // The samples' column may be that of the standards too, if they have entries in it.
  const ofSamples = columnOf(choices.u);
  const filled = ({ cells }: Row, column: Column): boolean => !isMissing(cells[column.index] ?? '');
  const taken = flagged.filter(
    (column) => column !== ofSamples || !table.rows.some((row) => filled(row, x) && filled(row, column)),
  );
  const free = columns.filter((column) => column.numeric && ![x, ...y, ...taken].includes(column));
  const ux = uncertaintySource(columns, choices.ux, uncertaintyColumns(free, 'x', x), x, { k });
  const uy = uncertaintySource(columns, choices.uy, uncertaintyColumns(free, 'y', y[y.length - 1]), y[0], {
    k,
  });
  const shared = (all: readonly string[], subject: Column): UncertaintySource[] =>
    all.flatMap((wanted) => uncertaintySource(columns, wanted, [], subject, { k, signed: true }) ?? []);
  const sharedUx = shared(sharedX, x);
  const sharedUy = shared(sharedY, y[0]);
  const ownCell = uy?.column && uy;
  const u = choices.u === undefined ? ownCell : uncertaintySource(columns, choices.u, [], y[0], { k });
  const sources = sourcesOf({ ux, uy, u, sharedUx, sharedUy });
  const used = [x, ...y, ...new Set(sources.flatMap(({ column }) => column ?? []))];
  const twice = used.find((column, i) => used.indexOf(column) !== i);
  if (twice)
    throw new TableError(
      'INVALID_OPTION',
      `Two roles were given to ${describeColumn(twice)}. Give each its own column, and write a constant with a decimal point.`,
    );
  if (k !== undefined && sources.length === 0)
    throw new TableError(
      'INVALID_OPTION',
      'A coverage factor was given, but no uncertainty to divide by it. Give --ux or --uy.',
    );
  const others = columns.filter(
    (column) => !used.includes(column) && table.rows.some(({ cells }) => (cells[column.index] ?? '') !== ''),
  );
  const label =
    others.find(({ name }) => isLabelName(name)) ??
    others.find((column) => !column.numeric && !reserved.includes(column));
  return { x, y, ux, uy, label, sharedUx, sharedUy, u };
}
