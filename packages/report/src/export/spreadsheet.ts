import { Series } from '@polycal/fit';
import { ReportError } from '../words/error.ts';
import type { Curve } from './curve.ts';
import type { Notation } from './notation.ts';
import { passagesOf } from './passages.ts';
import { allowedMiss, stepsNeeded } from './spreadsheet-steps.ts';

/** Excel's limit on the characters of a formula. */
const LONGEST_FORMULA = 8192;

const columnName = (index: number): string =>
  (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** Excel keeps only 15 digits of a typed number. */
const short = (value: number): string => String(Number(value.toPrecision(15))).replace(/^-.*/, '($&)');

/** A number whose last digits matter, as the sum of two that Excel keeps. */
function full(value: number): string {
  const rest = value - Number(value.toPrecision(15));
  return rest === 0 ? short(value) : `(${short(value)}+${short(rest)})`;
}

const inPowers = (coefficients: readonly number[]): number[] => new Series(coefficients).trim().toPowers();

const polynomial = (powers: readonly number[], t: string, write: (value: number) => string): string =>
  powers.map(write).reduceRight((inner, a) => `${a}+${t}*(${inner})`);

const SHEET: Notation = {
  number: short,
  power: (base, exponent) => `(${base})^${exponent}`,
  call: (name, argument) => `${name.toUpperCase()}(${argument})`,
  choose: (condition, yes, no) => `IF(${condition},${yes},${no})`,
  nan: 'NA()',
};

/** The formulas of one curve, each given the cell that holds t. */
function formulasOf(curve: Curve) {
  const value = inPowers(curve.value);
  const slope = inPowers(curve.slope);
  return {
    curve,
    value,
    passages: passagesOf(curve, SHEET, { x: 'C9', y: 'A9', n: 'B9' }),
    ...stepsNeeded(curve, value, slope),
    low: full(curve.low),
    high: full(curve.high),
    width: full(curve.high - curve.low),
    f: (t: string): string => `(${polynomial(value, t, full)})`,
    rate: (t: string): string => `(${polynomial(slope, t, short)})`,
    withCurve: (own: string, t: string, further: Curve['errors'] = []): string =>
      `SQRT(SUMSQ(${[own, ...[...curve.errors, ...further].map((error) => polynomial(inPowers(error), t, short))].join(',')}))`,
  };
}

type Formulas = ReturnType<typeof formulasOf>;

/** Columns C onwards of row 3. */
function directCells({ curve, passages, f, rate, withCurve, low, high, width }: Formulas): string[] {
  const { x, y } = passages;
  const [least, greatest] = curve.domain.map(full);
  const fitted = x.inward('A3');
  return [
    `=${y.outward(f('E3'))}`,
    `=IF(ISNA(C3),NA(),${y.carryOut(withCurve(`${x.carryIn('B3', 'A3')}*2*${rate('E3')}/${width}`, 'E3'), 'C3')})`,
    `=IF(AND(ISNUMBER(A3),A3>=${least},A3<=${greatest}),((${fitted}-${low})-(${high}-${fitted}))/${width},NA())`,
  ];
}

/** Columns C onwards of a row that has a response in column A. `own` is its uncertainty, in the fitted response. */
function inverseCells(
  { curve, passages, value, bisections, newton, f, rate, withCurve, low, width }: Formulas,
  row: number,
  own: string,
): string[] {
  const { tLow, tHigh, yLow, yHigh } = curve;
  const given = `A${row}`;
  const y = passages.y.inward(given);
  const [least, greatest] = curve.responses.map(full);
  const cell = (k: number): string => `${columnName(4 + k)}${row}`;
  const start =
    bisections > 0
      ? short((tLow + tHigh) / 2)
      : `${short(tLow)}+(${y}-${full(yLow)})*${short((tHigh - tLow) / (yHigh - yLow))}`;
  const steps = [`=IF(AND(ISNUMBER(${given}),${given}>=${least},${given}<=${greatest}),${start},NA())`];
  for (let k = 0; k < bisections + newton; k++) {
    const t = cell(k);
    steps.push(
      k < bisections
        ? `=${t}+SIGN(${y}-${f(t)})*${short((tHigh - tLow) / 2 ** (k + 2))}`
        : `=MAX(${full(Math.min(tLow, tHigh))},MIN(${full(Math.max(tLow, tHigh))},${t}-(${f(t)}-${y})/${rate(t)}))`,
    );
  }
  const t = cell(bisections + newton);
  return [
    `=IF(ABS(${f(t)}-${y})<=${short(allowedMiss(value))},${passages.x.outward(`(${low}+(${t}+1)*${width}/2)`)},NA())`,
    `=IF(ISNA(C${row}),NA(),${passages.x.carryOut(`${withCurve(own, t, curve.occasion)}*${width}/2/ABS(${rate(t)})`, `C${row}`)})`,
    ...steps,
  ];
}

/** Tab-separated cells to paste at A1: for each of three conversions, a row of headings and one of inputs and formulas. */
export function toSpreadsheet(curve: Curve): string {
  const formulas = formulasOf(curve);
  const { variance, statedIn, scatterIn } = formulas.passages;
  const [direct, inverse, fromReadings] = [
    directCells(formulas),
    inverseCells(formulas, 6, statedIn('B6*1', 'A6')),
    inverseCells(formulas, 9, scatterIn(`SQRT(${variance})`)),
  ].map((cells) => cells.map((formula) => formula.replaceAll(' ', '')));
  const longest = Math.max(...[...direct, ...inverse, ...fromReadings].map(({ length }) => length));
  if (longest > LONGEST_FORMULA) {
    throw new ReportError(
      'LIMIT_EXCEEDED',
      `A formula would have ${longest} characters, above a spreadsheet's limit of ${LONGEST_FORMULA}. Export code instead, or fit a lower degree.`,
    );
  }
  const middle = (low: number, high: number): number => Number(((low + high) / 2).toPrecision(15));
  const rows = [
    [
      'Paste all of this at A1. Type in columns A and B, and copy a row of formulas down for more readings. Out of range is #N/A.',
    ],
    ['Stimulus x', 'Its uncertainty', 'Response', 'Standard uncertainty', 'Working'],
    [middle(...curve.domain), 0, ...direct],
    [],
    ['Response y', 'Its uncertainty', 'Stimulus', 'Standard uncertainty', 'Working'],
    [middle(...curve.responseRange), 0, ...inverse],
    [],
    ['Mean response y', 'Number of readings', 'Stimulus', 'Standard uncertainty', 'Working'],
    [middle(...curve.responseRange), 1, ...fromReadings],
    [],
    ...curve.about.map((line) => [line]),
  ];
  return `${rows.map((row) => row.join('\t')).join('\n')}\n`;
}
