// The lines typed under Readings. Each gives one result, so that results can be pasted back beside their samples.
import { type Conversion, convertReading, type Fit } from '@polycal/fit';
import type { FurtherReadings } from '@polycal/report';
import { csvDialectOf, type DecimalMark } from '@polycal/table';
import { ownEntry, type Typed, type Work } from '../work/work.ts';
import type { Labelled, Outcome } from './outcome.ts';

const DIGITS = /\d[\d.,]*|[.,]\d+/g;
/** Three digits after one mark, which may then be a decimal mark or a thousands separator. */
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

/** The decimal mark that some digits prove. */
function markOf(digits: string): DecimalMark | undefined {
  if (EITHER_WAY.test(digits)) return undefined;
  const thousands = digits.match(GROUPED)?.[1];
  if (thousands) return thousands === ',' ? '.' : ',';
  return digits.match(/[.,]/)?.[0] as DecimalMark | undefined;
}

function withPoint(digits: string, usual: DecimalMark): string {
  if (EITHER_WAY.test(digits) && !digits.includes(usual))
    throw new Error(
      `"${digits}" could be ${digits.replace(/[.,]/, usual)} or ${digits.replace(/[.,]/, '')}. Write it as one of those.`,
    );
  const thousands = EITHER_WAY.test(digits) ? undefined : digits.match(GROUPED)?.[1];
  return (thousands ? digits.replaceAll(thousands, '') : digits).replace(/,(?=\d)/, '.');
}

interface Line {
  readonly label: string | undefined;
  readonly reading: string;
  /** Whether a cell before the reading is itself a measured number. */
  readonly hasOthers: boolean;
}

/** A reading alone, or after its label and a tab, a semicolon or, if the label starts with a letter, a comma. */
function splitLine(line: string): Line {
  const byComma = line.match(/^(\p{L}[^,\t;]*),([^\t;]*)$/u)?.slice(1);
  const cells = (byComma ?? line.split(/[\t;]/)).map((cell) => cell.trim());
  const before = cells.slice(0, -1).filter(Boolean);
  return {
    label: before.join(' ') || undefined,
    reading: cells[cells.length - 1],
    hasOthers: before.some((cell, j) => (j === 0 ? /^[-−]?\d*[.,]\d+$/ : /^[-−]?[\d.,]+$/).test(cell)),
  };
}

/** `decimal` is the mark of the standards, which settles a number such as 1,234 if the other readings do not. */
function convertTyped(fit: Fit, { wanted, text }: Typed, decimal: DecimalMark = '.'): Labelled[] {
  const { coverage, extrapolate } = fit.annotations;
  const lines =
    text.trim() === ''
      ? []
      : text
          .replace(/[\r\n ]+$/, '')
          .split(/\r?\n/)
          .map(splitLine);
  const proved = new Set(
    lines.flatMap(({ reading }) => (reading.match(DIGITS) ?? []).flatMap((digits) => markOf(digits) ?? [])),
  );
  const usual = proved.size === 1 ? [...proved][0] : decimal;
  const without = (problem: string | undefined): Conversion => ({
    ...convertReading(fit, wanted, ''),
    problem,
    remedies: [],
  });
  const convert = ({ reading, hasOthers }: Line): Conversion => {
    if (reading === '') return without(undefined);
    if (hasOthers)
      return without(
        'The line has several numbers. Give a label and one reading, such as 0.7 or 0.7 +- 0.004.',
      );
    try {
      return convertReading(
        fit,
        wanted,
        reading.replace(DIGITS, (digits) => withPoint(digits, usual)),
        { coverage, extrapolate },
      );
    } catch (error) {
      return without((error as Error).message);
    }
  };
  return lines.map((line) => [line.label ?? line.reading, convert(line)]);
}

const NOTHING_TYPED: Typed = { wanted: 'stimulus', text: '' };

export const typedFor = ({ readings }: Work, group: string): Typed =>
  ownEntry(readings, group) ?? NOTHING_TYPED;

export function readingsOf(fit: Fit, typed: Typed, { table }: Pick<Outcome, 'table'>): FurtherReadings {
  return { wanted: typed.wanted, results: convertTyped(fit, typed, table && csvDialectOf(table).decimal) };
}
