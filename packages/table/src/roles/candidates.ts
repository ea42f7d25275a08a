import {
  exactRole,
  furtherRole,
  isLabelName,
  likelyRole,
  type Role,
  replicateOf,
  wordsOf,
} from '../cell/names.ts';
import type { Column } from '../contract/table.ts';
import { subjectOf } from './coverage-factor.ts';

/** The columns named for a role: exactly if any are, else by a word. */
export function namedFor(columns: readonly Column[], role: Role): Column[] {
  const exact = columns.filter(({ name }) => exactRole(name) === role);
  return exact.length > 0
    ? exact
    : columns.filter(({ name, numeric }) => numeric && likelyRole(name) === role);
}

/** The numeric columns that could hold values: not labels, and not the uncertainty of another. */
export function valueColumns(columns: readonly Column[]): Column[] {
  const isUncertainty = (column: Column): boolean => {
    const { name, index, uncertaintyOf } = column;
    if (uncertaintyOf !== undefined) return true;
    const about = subjectOf(column);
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

/** The columns that are numbered from 1 under one name. With `further`, that is a further name for the response. */
export function replicateColumns(columns: readonly Column[], further = false): Column[] {
  const found = columns.filter(({ name }) => replicateOf(name, further));
  const marks = found.map(({ name }) => replicateOf(name, further));
  const numbers = marks.map((mark) => mark?.number ?? 0).sort((a, b) => a - b);
  return marks.every((mark) => mark?.stem === marks[0]?.stem) &&
    numbers.every((number, i) => number === i + 1)
    ? found
    : [];
}

/**
 * The one column that a further name gives a role. `amount_ppm` is not enough beside `cylinder_ppm`, which may be
 * the same quantity, unless the other role is named in that way too.
 */
export function furtherNamedFor(columns: readonly Column[], role: Role): Column[] {
  const named = columns.filter(({ name, numeric }) => numeric && furtherRole(name)?.role === role);
  const othersOf = ({ name }: Column): string[] => furtherRole(name)?.otherWords ?? [];
  const exact = named.filter((column) => othersOf(column).length === 0);
  if (exact.length > 0 || named.length !== 1) return exact.length === 1 ? exact : [];
  const alike = columns.filter(
    (column) => column !== named[0] && wordsOf(column.name).some((word) => othersOf(named[0]).includes(word)),
  );
  return alike.length === 0 || alike.some(({ name }) => furtherRole(name)) ? named : [];
}
