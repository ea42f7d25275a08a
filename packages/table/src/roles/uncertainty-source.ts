import { exactRole, likelyRole, type Role, subjectOfUncertainty, wordsOf } from '../cell/names.ts';
import { isMissing, parseNumber } from '../cell/number.ts';
import { quoted, TableError } from '../contract/error.ts';
import type { Column, Row } from '../contract/table.ts';
import { describeColumn, numberAt, placeOf } from '../table/cells.ts';
import { columnsNamed, findColumn } from '../table/find-column.ts';

/** Where the uncertainty of a column of values comes from. */
export interface UncertaintySource {
  /** `undefined` for a constant or a percentage. */
  readonly column: Column | undefined;
  /** For people: `column "u(y)"`, `0.5 % of each value`. */
  readonly description: string;
  /** The standard uncertainty of a value in a row; `undefined` if its cell is empty. Throws `NOT_A_NUMBER`. */
  at(row: Row, value: number): number | undefined;
}

/** The columns whose names say that they hold the uncertainty of `subject`, which has this role. */
export function uncertaintyColumns(columns: readonly Column[], role: Role, subject: Column): Column[] {
  return columns.filter((column) => {
    const about = subjectOfUncertainty(column.name);
    if (about === undefined || column === subject) return false;
    if (about === '') return column.index === subject.index + 1;
    return (
      about === wordsOf(subject.name).join(' ') ||
      about === role ||
      (exactRole(about) === role && (exactRole(subject.name) ?? likelyRole(subject.name)) === role)
    );
  });
}

function fromColumn(column: Column, subject: Column, k: number | undefined): UncertaintySource {
  const statedK = column.header.match(/\bk ?= ?([\d.]+)/i)?.[1];
  if (k === undefined && ((statedK && Number(statedK) !== 1) || /expanded/i.test(column.header))) {
    throw new TableError(
      'INVALID_OPTION',
      `The header of ${describeColumn(column)} says that it is an expanded uncertainty. Pass --k ${statedK ?? 'with its coverage factor'}.`,
    );
  }
  // Beside values that are themselves in %, an uncertainty in % has their unit, unless its header calls it relative.
  const inPercent = Boolean(subject.unit?.includes('%')) && !/\brel|rsd/i.test(column.header);
  const percentages = /%/.test(column.header + (column.unit ?? '')) && !inPercent;
  const unit = statedK || percentages ? undefined : column.unit;
  if (unit && subject.unit && unit.normalize('NFKC') !== subject.unit.normalize('NFKC')) {
    throw new TableError(
      'INVALID_OPTION',
      `The uncertainty in ${describeColumn(column)} is in ${unit}, but the values are in ${subject.unit}. State both in one unit.`,
    );
  }
  return {
    column,
    description: `${describeColumn(column)}${percentages ? ', as percentages' : ''}`,
    at(row, value) {
      const cell = row.cells[column.index] ?? '';
      if (isMissing(cell)) return undefined;
      const marked = typeof cell === 'string' && cell.endsWith('%') && !inPercent;
      const stated = numberAt(row, column, true);
      if (stated < 0)
        throw new TableError(
          'NOT_A_NUMBER',
          `${placeOf(row, column)}: the uncertainty ${quoted(cell)} is negative. Correct it.`,
          row.line,
        );
      return (marked || percentages ? (stated / 100) * Math.abs(value) : stated) / (k ?? 1);
    },
  };
}

function fromText(
  columns: readonly Column[],
  wanted: string,
  subject: Column,
  k: number | undefined,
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
    return fromColumn(findColumn(columns, wanted), subject, k);
  if (!(amount >= 0 && amount < Infinity))
    throw new TableError('INVALID_OPTION', `The uncertainty is ${wanted}. Give a finite number, 0 or more.`);
  return {
    column: undefined,
    description: percentage ? `${amount} % of each value` : `${amount} for every value`,
    at: (_, value) => (percentage ? (amount / 100) * Math.abs(value) : amount) / (k ?? 1),
  };
}

/** The source that was asked for (a column, `0.01`, `2%` or `none`), else the one column named as the subject's uncertainty. */
export function uncertaintySource(
  columns: readonly Column[],
  wanted: string | undefined,
  candidates: readonly Column[],
  subject: Column,
  k: number | undefined,
): UncertaintySource | undefined {
  if (k !== undefined && !(k > 0 && k < Infinity))
    throw new TableError('INVALID_OPTION', `The coverage factor is ${k}. Give a number above 0, such as 2.`);
  if (wanted === 'none') return undefined;
  if (wanted === undefined && candidates.length > 1) {
    throw new TableError(
      'AMBIGUOUS_COLUMNS',
      `Both ${candidates.map(describeColumn).join(' and ')} could be the uncertainty of ${describeColumn(subject)}. Name one by flag.`,
    );
  }
  const source =
    wanted === undefined
      ? candidates[0] && fromColumn(candidates[0], subject, k)
      : fromText(columns, wanted, subject, k);
  if (source?.column === subject) {
    throw new TableError(
      'INVALID_OPTION',
      `The values in ${describeColumn(subject)} cannot be their own uncertainty. For a constant, write it with a decimal point: ${wanted}.0.`,
    );
  }
  return source && k !== undefined
    ? { ...source, description: `${source.description}, divided by k = ${k}` }
    : source;
}
