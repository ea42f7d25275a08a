import { exactRole, isLabelName, type Role } from '../cell/names.ts';
import { looksNumeric } from '../cell/number.ts';
import { remediable, TableError } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { asking, note, remedy } from '../contract/remark.ts';
import type { Column, Table } from '../contract/table.ts';
import { describeColumn, referenceTo } from '../table/cells.ts';
import type { Conditions } from '../table/conditions.ts';
import { columnsNamed } from '../table/find-column.ts';
import { SAMPLED_ROWS } from '../table/header.ts';
import { valueColumns } from './candidates.ts';
import { certifiedColumns, certifiedRemarks, certifiedSources } from './certified.ts';
import { ofRatio } from './internal-standard.ts';
import type { QuantityColumn } from './quantities.ts';
import { columnsOfQuantities, quantityColumns } from './quantities.ts';
import { type RowTypes, rowTypesOf } from './row-types.ts';
import { chosenColumn } from './run-columns.ts';
import { NOBODY, sharedSource } from './shared-source.ts';
import { stimulusAndResponse, swappedWarning } from './stimulus-and-response.ts';
import { whyPassedOver } from './summary-columns.ts';
import { type UncertaintySource, uncertaintyColumns, uncertaintySource } from './uncertainty-source.ts';

/** Which columns to use. Each is a header, in any letter case, or a number counted from 1. */
export interface ColumnChoices {
  /** The column of the stimulus. Default: found by name or position. */
  readonly x?: string;
  /** The column of the response, or several that are replicates. Default: found by name or position. */
  readonly y?: readonly string[];
  /** A column, a constant with a decimal point, a percentage, or `none`. Default: a column named as such, if any. */
  readonly ux?: string;
  /** The standard uncertainty of the response, given as `ux` is. */
  readonly uy?: string;
  /**
   * Errors that are common to all the stimuli, each as `[NAME=]U[:SHAPE]`. U is given as `ux` is, and a column may have signs.
   * With the shape `rect`, `tri` or `arcsine` it is a half-width. Default: none.
   */
  readonly sharedUx?: readonly string[];
  /** Errors that are common to the responses of all the standards, each as one of `sharedUx` is given. Default: none. */
  readonly sharedUy?: readonly string[];
  /** The uncertainty of a sample's reading, as `uy` is given. Default: its own cell in the column of `uy`, if any. */
  readonly u?: string;
  /** The coverage factor of expanded uncertainties, where a header does not settle it. Default: they are standard. */
  readonly k?: number;
  /**
   * The column that says which rows are standards, checks, blanks and samples; or `none`. Default: one named type,
   * sample type, well type, task or content.
   */
  readonly type?: string;
  /** The response is divided by this column. `none` says that no column is one. Default: none. */
  readonly internalStandard?: string;
  /** The results of samples and checks are multiplied by this column. `none` says that no column is one. Default: none. */
  readonly dilution?: string;
  /** Samples that agree in this column are replicates. Default: none, but on a plate the wells' labels. */
  readonly group?: string;
  /** Standards that agree in this column were measured on one occasion. `columns` says that each replicate column is one. Default: none. */
  readonly occasion?: string;
  /** The names of further columns that each sample has a value in, such as its mass. Default: none. */
  readonly quantities?: readonly string[];
  /** If the stimuli are to be converted: their new unit, which is that of their shared errors, or `''` for none. Default: they stay as they are. */
  readonly convertedUnit?: string;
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
  /** The column that says what each row is, if one was used. */
  readonly type?: Column;
  /** The column that responses were divided by, if any. */
  readonly internalStandard?: Column;
  /** The column of dilution factors, if any. */
  readonly dilution?: Column;
  /** The column that makes samples replicates, if any. */
  readonly group?: Column;
  /** The column that names the occasions of the standards, if any. */
  readonly occasion?: Column;
  /** The further columns that each sample has a value in. Default: none. */
  readonly quantities?: readonly QuantityColumn[];
}

/** Every source of uncertainty among the roles, once. */
export function sourcesOf({
  ux,
  uy,
  u,
  sharedUx = [],
  sharedUy = [],
  quantities = [],
}: Omit<Roles, 'x' | 'y' | 'label'>): UncertaintySource[] {
  return [
    ...new Set([ux, uy, u, ...sharedUx, ...sharedUy, ...quantities.map(({ uncertainty }) => uncertainty)]),
  ].filter((source) => source !== undefined);
}

/** The roles, with what must be said of how they were filled. */
export interface ChosenRoles {
  readonly roles: Roles;
  readonly types: RowTypes;
  /** Columns named as uncertainties that were not taken for them. */
  readonly passedOver: readonly Column[];
  readonly remarks: readonly TableRemark[];
}

function labelAmong(
  { columns, rows }: Table,
  used: readonly Column[],
  reserved: readonly Column[],
  type: Column | undefined,
): Column | undefined {
  const others = columns.filter(
    (column) => !used.includes(column) && rows.some(({ cells }) => (cells[column.index] ?? '') !== ''),
  );
  const texts = others.filter((column) => !column.numeric && !reserved.includes(column));
  return others.find(({ name }) => isLabelName(name)) ?? texts.find((column) => column !== type) ?? texts[0];
}

const uncertainReplicates = (column: Column): TableError =>
  remediable(
    new TableError(
      'AMBIGUOUS_COLUMNS',
      `Replicate columns share one uncertainty, so ${describeColumn(column)} cannot be used. Give each reading a row of its own.`,
    ),
    remedy({ uy: 'none' }, 'Or the uncertainties can be left out.'),
  );

/** Decides which column is which. `conditions` pick the rows in use. */
export function chooseRoles(table: Table, choices: ColumnChoices, conditions: Conditions): ChosenRoles {
  const { columns } = table;
  const { k, sharedUx: sharedX = [], sharedUy: sharedY = [] } = choices;
  const columnsOf = (flags: readonly (string | undefined)[]): Column[] =>
    flags.flatMap((wanted) => uncertaintySource(columns, wanted, [], NOBODY, { k })?.column ?? []);
  const ofStandards = [
    ...columnsOf([choices.ux, choices.uy]),
    ...[...sharedX, ...sharedY].flatMap((text) => sharedSource(columns, text, NOBODY, k)?.column ?? []),
  ];
  const quantities = quantityColumns(columns, choices.quantities ?? [], k);
  const ofQuantities = columnsOfQuantities(quantities);
  const flagged = [...new Set([...ofStandards, ...columnsOf([choices.u])])];
  const spare = valueColumns(columns).length - flagged.length >= 2 ? flagged : [];
  const internalStandard = chosenColumn(columns, choices.internalStandard);
  const dilution = chosenColumn(columns, choices.dilution);
  const group = chosenColumn(columns, choices.group);
  const byColumns = choices.occasion === 'columns' && columnsNamed(columns, 'columns').length === 0;
  const occasion = byColumns ? undefined : chosenColumn(columns, choices.occasion);
  const factors = [internalStandard, dilution].filter((column) => column !== undefined);
  const taken = [
    ...conditions.fixed,
    ...spare,
    ...factors,
    ...certifiedColumns(columns),
    // A name such as Conc may be that of the stimulus, which is refused below in plainer words.
    ...ofQuantities.filter(({ name }) => !exactRole(name)),
    ...[group, occasion].filter((column) => column !== undefined),
  ];
  const { x, y } = stimulusAndResponse(
    table,
    table.facts ? { ...choices, x: choices.x ?? '1', y: choices.y ?? ['2'] } : choices,
    taken,
  );
  if (quantities.some(({ column }) => column === x))
    throw new TableError(
      'INVALID_OPTION',
      `The formula names ${describeColumn(x)}, which a sample has no value in. Write x for the stimulus that is found for it.`,
    );

  if (byColumns && y.length < 2)
    throw remediable(
      new TableError(
        'INVALID_OPTION',
        'Each replicate column is to be an occasion, but there is only one column of responses.',
      ),
      asking(['y'], 'Name each of them.'),
    );
  const types = rowTypesOf(table, choices.type, table.rows.filter(conditions.holds), x, y);
  const standards = table.rows
    .slice(0, SAMPLED_ROWS)
    .filter((row) => conditions.holds(row) && looksNumeric(row.cells[x.index] ?? ''))
    .filter((row) => (types.of(row) ?? 'standard') === 'standard');
  const free = columns.filter(
    (column) =>
      column.numeric &&
      ![x, ...y, ...ofStandards, ...factors, ...ofQuantities, ...certifiedColumns(columns)].includes(column),
  );
  const passedOver: Column[] = [];
  const remarks: TableRemark[] = [];
  const named = (role: Role, subject: Column): Column[] =>
    uncertaintyColumns(free, role, subject).filter((column) => {
      const why =
        choices[`u${role}`] === undefined && whyPassedOver({ columns, rows: standards }, column, role, x, y);
      if (why) passedOver.push(column);
      if (why && !flagged.includes(column))
        remarks.push(
          note(
            `Passed over ${describeColumn(column)}: ${why}.`,
            remedy({ [`u${role}`]: referenceTo(column) }, 'It can be used all the same.'),
          ),
        );
      return !why;
    });
  const ux = uncertaintySource(columns, choices.ux, named('x', x), x, { k, option: 'ux' });
  const ofResponse = (source: UncertaintySource | undefined): UncertaintySource | undefined =>
    source && ofRatio(source, internalStandard);
  const uy = ofResponse(
    uncertaintySource(columns, choices.uy, named('y', y[y.length - 1]), y[0], { k, option: 'uy' }),
  );
  const shared = (all: readonly string[], subject: Column): UncertaintySource[] =>
    all.flatMap((wanted) => sharedSource(columns, wanted, subject, k) ?? []);
  const [afterSign] = columns.filter(({ uncertaintyOf }) => y.some(({ index }) => index === uncertaintyOf));
  if (afterSign && y.length > 1 && choices.uy === undefined) throw uncertainReplicates(afterSign);
  // A sample keeps what stands after its own ±, wherever the standards' uncertainty comes from.
  const ownSign = afterSign && y.length === 1 && choices.uy !== 'none' ? [afterSign] : [];
  const ownCell = uy?.column ? uy : ofResponse(uncertaintySource(columns, undefined, ownSign, y[0], { k }));
  const u =
    choices.u === undefined ? ownCell : ofResponse(uncertaintySource(columns, choices.u, [], y[0], { k }));
  const uncertainties = {
    ux,
    uy,
    u,
    sharedUx: [
      ...shared(
        sharedX,
        choices.convertedUnit === undefined ? x : { ...x, unit: choices.convertedUnit || undefined },
      ),
      ...certifiedSources(columns, 'x', x),
    ],
    ...(quantities.length > 0 && { quantities }),
    sharedUy: [...shared(sharedY, y[0]), ...certifiedSources(columns, 'y', y[0])].map((source) =>
      ofRatio(source, internalStandard),
    ),
  };

  const sources = sourcesOf(uncertainties);
  const used = [x, ...y, ...factors, ...new Set(sources.flatMap(({ column }) => column ?? []))];
  const twice = used.find((column, i) => used.indexOf(column) !== i || column === occasion);
  if (twice)
    throw new TableError(
      'INVALID_OPTION',
      `Two roles were given to ${describeColumn(twice)}. Give each its own column, and write a constant with a decimal point.`,
    );
  if (k !== undefined && sources.length === 0)
    throw remediable(
      new TableError('INVALID_OPTION', 'A coverage factor was given, but no uncertainty to divide by it.'),
      remedy({ k: null }, 'It is not needed without one.'),
      asking(['ux', 'uy'], 'Or give the uncertainties.'),
    );
  const doubts = new Map(sources.flatMap(({ remark }) => (remark ? [[remark.message, remark]] : [])));
  remarks.push(...swappedWarning(x, y, choices), ...doubts.values(), ...certifiedRemarks(table));
  return {
    roles: {
      x,
      y,
      label: labelAmong(
        table,
        [...used, ...ofQuantities],
        [...conditions.fixed, ...(occasion ? [occasion] : [])],
        types.column,
      ),
      ...uncertainties,
      type: types.column,
      internalStandard,
      dilution,
      group,
      occasion,
    },
    types,
    passedOver,
    remarks,
  };
}
