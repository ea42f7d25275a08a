import { isUnit, splitUnit, subjectOfUncertainty, wordsOf } from '../cell/names.ts';
import { remediable, TableError } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { asking, warning } from '../contract/remark.ts';
import type { Column } from '../contract/table.ts';
import { describeColumn } from '../table/cells.ts';

const OWN_K =
  /\bk ?[=:]? ?(\d(?:[.,]\d+)?)(?![\d\p{L}])|(?:(?:^|[([±]) ?(\d) ?|[ _](\d))(?:σ|sigma\b|sd\b)/iu;
const SAYS_EXPANDED = /expanded|\b95(?:[.,]\d+)? ?%|\bU_?95\b/i;
const SAYS_STANDARD =
  /(?:^| )(?:sd|s d|stdev|stddev|sigma|σ[xy]?|sd?[xy]|s [xy]|rsd|se|sem|(?:std|standard) (?:dev|unc|err)\w*)(?: |$)/;
const CAPITAL_U = /^U(?![\p{L}]{2})/u;

/** A header without the `95 %` that would pass for a unit. */
export const withoutCoverage = (text: string): string => text.replace(/95(?:[.,]\d+)? ?%/, '');

/** What a column of uncertainties is divided by to make them standard ones. */
export interface Divisor {
  readonly k: number;
  /** Words that say how the column was divided, to follow its name. */
  readonly description: string;
  /** Whether the header says anything of coverage, so that what stands in its brackets is no unit. */
  readonly inHeader: boolean;
  readonly remark?: TableRemark;
}

function ownFactor({ header }: Column): number | undefined {
  const k = Number(header.match(OWN_K)?.slice(1).find(Boolean)?.replace(',', '.'));
  return k > 0 ? k : undefined;
}

/** A header, or a unit, without what it says of coverage: `U / mK` for `U (k=2) / mK`. */
const withoutFactor = (text: string): string =>
  withoutCoverage(text.replace(OWN_K, ''))
    .replace(/expanded|(?<=\bU)_?95\b/gi, '')
    .replace(/(?<=[([]|^)[\s,;]+|[\s,;]+(?=[)\]]|$)/g, '')
    .replace(/ ?(?:\(\)|\[\])/, '');

/** What a column's name says that it is the uncertainty of; `''` for the column before it. A bare U is one only with its k. */
export function subjectOf(column: Column): string | undefined {
  if (ownFactor(column) === undefined) return subjectOfUncertainty(column.name);
  const { name } = splitUnit(withoutFactor(column.header));
  return name === 'U' ? '' : (subjectOfUncertainty(name) ?? subjectOfUncertainty(column.name));
}

/** The unit of a column of uncertainties. What its brackets say of coverage is none. */
export function unitOf({ unit = '' }: Column, { inHeader }: Divisor): string | undefined {
  const bare = inHeader ? withoutFactor(unit) : unit;
  return bare !== '' && (!inHeader || isUnit(bare)) ? bare : undefined;
}

const looksExpanded = (column: Column): boolean =>
  (ownFactor(column) ?? 1) > 1 ||
  SAYS_EXPANDED.test(column.header) ||
  (CAPITAL_U.test(column.name) && Boolean(subjectOfUncertainty(column.name)));

/** A small u says so too, in a table that keeps another sign for expanded ones. */
function saysStandard(column: Column, columns: readonly Column[]): boolean {
  if (SAYS_EXPANDED.test(column.header)) return false;
  return (
    SAYS_STANDARD.test(wordsOf(column.header).join(' ')) ||
    (/^u(?!\p{L}{2})/u.test(column.name) && columns.some(looksExpanded))
  );
}

export const dividedBy = (k: number | undefined): string => (k === undefined ? '' : `, divided by k = ${k}`);

/** A header's own k, or a name that says standard, wins over the `k` that was given for all. */
export function divisorOf(column: Column, columns: readonly Column[], k: number | undefined): Divisor {
  const own = ownFactor(column);
  const inHeader = own !== undefined || SAYS_EXPANDED.test(column.header);
  if (own !== undefined && own !== 1)
    return { k: own, description: `, divided by its own k = ${own}`, inHeader };
  if (own === 1 || saysStandard(column, columns))
    return {
      k: 1,
      description: k === undefined ? '' : ', not divided by k, since its header says standard',
      inHeader,
    };
  if (k !== undefined) return { k, description: dividedBy(k), inHeader };
  if (inHeader)
    throw remediable(
      new TableError(
        'INVALID_OPTION',
        `The header of ${describeColumn(column)} says that it is an expanded uncertainty.`,
      ),
      asking(['k'], 'Give its coverage factor.'),
    );
  const remark = CAPITAL_U.test(column.name)
    ? warning(
        `A capital U usually means an expanded uncertainty, but ${describeColumn(column)} was taken as a standard one.`,
        asking(['k'], 'If it is expanded, give its coverage factor.'),
      )
    : undefined;
  return { k: 1, description: '', inHeader, remark };
}
