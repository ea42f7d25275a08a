import { exactRole, likelyRole, type Role, wordsOf } from '../cell/names.ts';
import { isMissing, parseNumber } from '../cell/number.ts';
import { quoted, remediable, TableError } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { remedy } from '../contract/remark.ts';
import type { Cell, Column, Row } from '../contract/table.ts';
import { describeColumn, numberAt, placeOf, referenceTo } from '../table/cells.ts';
import { columnsNamed, findColumn } from '../table/find-column.ts';
import type { Divisor } from './coverage-factor.ts';
import { dividedBy, divisorOf, subjectOf, unitOf, withoutCoverage } from './coverage-factor.ts';

/** Where the uncertainty of a column of values comes from. */
export interface UncertaintySource {
  /** The column of uncertainties. It is `undefined` for a constant or a percentage. */
  readonly column: Column | undefined;
  /** The source in words, such as `column "u(y)"` or `0.5 % of each value`. */
  readonly description: string;
  /** The standard uncertainty of a value in a row; `undefined` if its cell is empty. Throws `NOT_A_NUMBER`. */
  at(row: Row, value: number): number | undefined;
  /** The standard uncertainty as a fraction of the value, if that is how the row states it. */
  fractionAt?(row: Row): number | undefined;
  /** The name that was given to a shared error, if any. */
  readonly name?: string;
  /** The distribution of a shared error that was given as a half-width. */
  readonly distribution?: 'rectangular' | 'triangular' | 'arcsine';
  /** Whether it is a certificate's uncertainty, as a shared error whose curve may be nowhere below it. Default false. */
  readonly isFloor?: boolean;
  /** A sign that the column is not what it was taken for. Show it. */
  readonly warning?: string;
  /** The `warning`, with its remedies. */
  readonly remark?: TableRemark;
}

/** The columns whose names say that they hold the uncertainty of `subject`, which has this role. */
export function uncertaintyColumns(
  columns: readonly Column[],
  role: Role | undefined,
  subject: Column,
): Column[] {
  return columns.filter((column) => {
    if (column.uncertaintyOf !== undefined) return column.uncertaintyOf === subject.index;
    const about = subjectOf(column);
    if (about === undefined || column === subject) return false;
    if (about === '') return column.index === subject.index + 1;
    return (
      about === wordsOf(subject.name).join(' ') ||
      about === role ||
      (role !== undefined &&
        exactRole(about) === role &&
        (exactRole(subject.name) ?? likelyRole(subject.name)) === role)
    );
  });
}

/** How the uncertainties of one subject are to be read. */
export interface SourceOptions {
  /** The coverage factor that was given for all. */
  readonly k: number | undefined;
  /** For a shared error: its effect has a sign, and a percentage of a negative value is negative. */
  readonly signed?: boolean;
  /** Whether the figures are half-widths, which `k` turns into standard uncertainties whatever a header says. */
  readonly isHalfWidth?: boolean;
  /** The option that settles which column it is, if several could be. */
  readonly option?: string;
}

/** A unit as the size of a difference, which is the same in kelvins and in degrees Celsius. */
const stepOf = (unit: string): string => unit.normalize('NFKC').replace(/^°C$/, 'K');

function fromColumn(
  column: Column,
  columns: readonly Column[],
  subject: Column,
  { k, signed, isHalfWidth }: SourceOptions,
): UncertaintySource {
  const divisor: Divisor = isHalfWidth
    ? { k: k ?? 1, description: '', inHeader: false }
    : divisorOf(column, columns, k);
  // Beside values that are themselves in %, an uncertainty in % has their unit, unless its header calls it relative.
  const inPercent = Boolean(subject.unit?.includes('%')) && !/\brel|rsd/i.test(column.header);
  const ownHeader = column.uncertaintyOf === undefined ? [column.header, column.unit ?? ''] : [];
  const percentages = ownHeader.some((text) => withoutCoverage(text).includes('%')) && !inPercent;
  const unit = percentages ? undefined : unitOf(column, divisor);
  if (unit && subject.unit && stepOf(unit) !== stepOf(subject.unit)) {
    throw new TableError(
      'INVALID_OPTION',
      `The uncertainty in ${describeColumn(column)} is in ${unit}, but the values are in ${subject.unit}. State both in one unit.`,
    );
  }
  const cellOf = (row: Row): Cell => row.cells[column.index] ?? '';
  const isRelative = (row: Row): boolean => percentages || (String(cellOf(row)).endsWith('%') && !inPercent);
  const at = (row: Row, value: number): number | undefined => {
    if (isMissing(cellOf(row))) return undefined;
    const stated = numberAt(row, column, true);
    if (stated < 0 && !signed)
      throw new TableError(
        'NOT_A_NUMBER',
        `${placeOf(row, column)}: the uncertainty ${quoted(cellOf(row))} is negative. Correct it.`,
        row.line,
      );
    return (isRelative(row) ? (stated / 100) * (signed ? value : Math.abs(value)) : stated) / divisor.k;
  };
  return {
    column,
    description: `${describeColumn(column)}${percentages ? ', as percentages' : ''}${divisor.description}`,
    warning: divisor.remark?.message,
    remark: divisor.remark,
    at,
    fractionAt: (row) => (isRelative(row) ? at(row, 1) : undefined),
  };
}

function fromText(
  columns: readonly Column[],
  wanted: string,
  subject: Column,
  options: SourceOptions,
): UncertaintySource {
  const whole = /^\d+$/.test(wanted);
  const percentage = wanted.endsWith('%');
  const amount = parseNumber(wanted.replace(/ ?%$/, ''), /^[^.]*,/.test(wanted) ? undefined : '.');
  if (whole && !columns[amount - 1] && columnsNamed(columns, wanted).length === 0) {
    throw new TableError(
      'UNKNOWN_COLUMN',
      `There is no column ${wanted}. For a constant uncertainty, write ${wanted}.0.`,
    );
  }
  if (whole || Number.isNaN(amount) || columnsNamed(columns, wanted).length > 0)
    return fromColumn(findColumn(columns, wanted), columns, subject, options);
  if (!(amount >= 0 && amount < Infinity))
    throw new TableError('INVALID_OPTION', `The uncertainty is ${wanted}. Give a finite number, 0 or more.`);
  const { k = 1, signed } = options;
  return {
    column: undefined,
    description: `${percentage ? `${amount} % of each value` : `${amount} for every value`}${options.isHalfWidth ? '' : dividedBy(options.k)}`,
    at: (_, value) => (percentage ? (amount / 100) * (signed ? value : Math.abs(value)) : amount) / k,
    fractionAt: () => (percentage ? amount / 100 / k : undefined),
  };
}

/** The source that was asked for (a column, `0.01`, `2%` or `none`), else the one column named as the subject's uncertainty. */
export function uncertaintySource(
  columns: readonly Column[],
  wanted: string | undefined,
  candidates: readonly Column[],
  subject: Column,
  options: SourceOptions,
): UncertaintySource | undefined {
  const { k } = options;
  if (k !== undefined && !(k > 0 && k < Infinity))
    throw new TableError('INVALID_OPTION', `The coverage factor is ${k}. Give a number above 0, such as 2.`);
  if (wanted === 'none') return undefined;
  if (wanted === undefined && candidates.length > 1) {
    throw remediable(
      new TableError(
        'AMBIGUOUS_COLUMNS',
        `Both ${candidates.map(describeColumn).join(' and ')} could be the uncertainty of ${describeColumn(subject)}.`,
      ),
      ...candidates.map((column) =>
        remedy({ [options.option ?? 'u']: referenceTo(column) }, `It may be ${describeColumn(column)}.`),
      ),
    );
  }
  const source =
    wanted === undefined
      ? candidates[0] && fromColumn(candidates[0], columns, subject, options)
      : fromText(columns, wanted, subject, options);
  if (source?.column === subject) {
    throw new TableError(
      'INVALID_OPTION',
      `The values in ${describeColumn(subject)} cannot be their own uncertainty. For a constant, write it with a decimal point: ${wanted}.0.`,
    );
  }
  return source;
}
