import { parseNumber } from '../cell/number.ts';
import { quoted, TableError } from '../contract/error.ts';
import type { Column } from '../contract/table.ts';
import { columnsNamed } from '../table/find-column.ts';
import type { UncertaintySource } from './uncertainty-source.ts';
import { uncertaintySource } from './uncertainty-source.ts';

/** Each distribution, by its names, with the square of its half-width over its standard uncertainty. */
const DISTRIBUTIONS = [
  { distribution: 'rectangular', short: 'rect', ratio: 3 },
  { distribution: 'triangular', short: 'tri', ratio: 6 },
  { distribution: 'arcsine', short: 'arcsine', ratio: 2 },
] as const;

/** The name, the uncertainty and the distribution in `[NAME=]U[:SHAPE]`. A column's header that matches the whole text wins. */
function partsOf(columns: readonly Column[], text: string): { name?: string; size: string; shape?: string } {
  const isColumn = (part: string): boolean => columnsNamed(columns, part).length > 0;
  if (isColumn(text)) return { size: text };
  const [, beforeShape = text] = text.match(/^(.*):\s*\p{L}+\s*$/su) ?? [];
  const at = isColumn(beforeShape) ? -1 : text.indexOf('=');
  const [name, rest] = [text.slice(0, Math.max(0, at)).trim() || undefined, text.slice(at + 1).trim()];
  const [, size = rest, shape] = (!isColumn(rest) && rest.match(/^(.*?)\s*:\s*(\p{L}+)$/su)) || [];
  return { name, size, shape };
}

/** The source of one shared error, or none for `none`. With a distribution it is given as a half-width, to which `k` does not apply. */
export function sharedSource(
  columns: readonly Column[],
  text: string,
  subject: Column,
  k: number | undefined,
): UncertaintySource | undefined {
  const { name, size, shape = 'normal' } = partsOf(columns, text);
  const bounded = DISTRIBUTIONS.find(({ distribution, short }) =>
    [distribution, short].some((each) => each === shape.toLowerCase()),
  );
  if (!bounded && shape !== 'normal')
    throw new TableError(
      'INVALID_OPTION',
      `The distribution in ${quoted(text)} is not known. Give rect, tri, arcsine or normal.`,
    );
  const options = bounded ? { k: Math.sqrt(bounded.ratio), isHalfWidth: true } : { k };
  const source = uncertaintySource(columns, size, [], subject, { ...options, signed: true });
  if (!source || (!name && !bounded)) return source;
  const description = `${name ? `${quoted(name)}, ` : ''}${source.description}${bounded ? `, as the half-width of the ${bounded.distribution} distribution` : ''}`;
  return { ...source, name, distribution: bounded?.distribution, description };
}

/** A placeholder subject is enough where there is no column of values. */
export const NOBODY: Column = {
  index: -1,
  header: '',
  name: '',
  unit: undefined,
  numeric: true,
  decimal: '.',
};

/** A shared error that is the same all along a curve. */
export interface ConstantError extends Pick<UncertaintySource, 'name' | 'distribution'> {
  /** Its standard uncertainty. */
  readonly uncertainty: number;
  /** Whether that is a fraction of the value. */
  readonly relative: boolean;
}

/** Reads `[NAME=]U[:SHAPE]` where there is no table, so that U is a number or a percentage. `k` is its coverage factor. Throws `INVALID_OPTION`. */
export function readSharedError(text: string, k?: number): ConstantError {
  const { size } = partsOf([], text);
  if (Number.isNaN(parseNumber(size.replace(/ ?%$/, ''))) && !/^[\d.]+(?: ?%)?$/.test(size))
    throw new TableError(
      'INVALID_OPTION',
      `${quoted(text)} is not an uncertainty. Write [NAME=]U[:SHAPE], such as 0.02, drift=0.01:rect or 1%.`,
    );
  // With no table, a whole number cannot be a column.
  const source = sharedSource(
    [],
    /^\d+$/.test(size) ? text.replace(/\d(?=\s*(?::|$))(?!.*=)/, '$&.0') : text,
    NOBODY,
    k,
  );
  const row = { line: 0, cells: [] };
  return {
    name: source?.name,
    distribution: source?.distribution,
    uncertainty: source?.at(row, 1) ?? 0,
    relative: source?.fractionAt?.(row) !== undefined,
  };
}
