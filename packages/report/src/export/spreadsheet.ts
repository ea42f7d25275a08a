import { Series } from '@polycal/fit';
import { ReportError } from '../words/error.ts';
import type { Curve } from './curve.ts';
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

/** Two rows of tab-separated cells for each direction, to paste at A1: headings, then the inputs and formulas. */
export function toSpreadsheet(curve: Curve): string {
  const { tLow, tHigh, yLow, yHigh } = curve;
  const [low, high, width] = [full(curve.low), full(curve.high), full(curve.high - curve.low)];
  const [value, slope] = [inPowers(curve.value), inPowers(curve.slope)];
  const f = (t: string): string => `(${polynomial(value, t, full)})`;
  const rate = (t: string): string => `(${polynomial(slope, t, short)})`;
  const withCurve = (own: string, t: string): string =>
    `SQRT(SUMSQ(${[own, ...curve.errors.map((error) => polynomial(inPowers(error), t, short))].join(',')}))`;

  const direct = [
    `=${f('E3')}`,
    `=${withCurve(`B3*2*${rate('E3')}/${width}`, 'E3')}`,
    `=IF(AND(ISNUMBER(A3),A3>=${low},A3<=${high}),((A3-${low})-(${high}-A3))/${width},NA())`,
  ];

  const { bisections, newton } = stepsNeeded(curve, value, slope);
  const cell = (k: number): string => `${columnName(4 + k)}6`;
  const start =
    bisections > 0
      ? short((tLow + tHigh) / 2)
      : `${short(tLow)}+(A6-${full(yLow)})*${short((tHigh - tLow) / (yHigh - yLow))}`;
  const steps = [`=IF(AND(ISNUMBER(A6),A6>=${full(yLow)},A6<=${full(yHigh)}),${start},NA())`];
  for (let k = 0; k < bisections + newton; k++) {
    const t = cell(k);
    steps.push(
      k < bisections
        ? `=${t}+SIGN(A6-${f(t)})*${short((tHigh - tLow) / 2 ** (k + 2))}`
        : `=MAX(${full(Math.min(tLow, tHigh))},MIN(${full(Math.max(tLow, tHigh))},${t}-(${f(t)}-A6)/${rate(t)}))`,
    );
  }
  const t = cell(bisections + newton);
  const inverse = [
    `=IF(ABS(${f(t)}-A6)<=${short(allowedMiss(value))},${low}+(${t}+1)*${width}/2,NA())`,
    `=IF(ISNA(C6),NA(),${withCurve('B6*1', t)}*${width}/2/ABS(${rate(t)}))`,
    ...steps,
  ];

  const longest = Math.max(...[...direct, ...inverse].map(({ length }) => length));
  if (longest > LONGEST_FORMULA) {
    throw new ReportError(
      'LIMIT_EXCEEDED',
      `A formula would have ${longest} characters, above a spreadsheet's limit of ${LONGEST_FORMULA}. Export code instead, or fit a lower degree.`,
    );
  }
  return `${[
    [
      'Paste all of this at A1. Type in columns A and B, and copy a row of formulas down for more readings. Out of range is #N/A.',
    ],
    ['Stimulus x', 'Its uncertainty', 'Response', 'Standard uncertainty', 'Working'],
    [Number(((curve.low + curve.high) / 2).toPrecision(15)), 0, ...direct],
    [],
    ['Response y', 'Its uncertainty', 'Stimulus', 'Standard uncertainty', 'Working'],
    [Number(((yLow + yHigh) / 2).toPrecision(15)), 0, ...inverse],
    [],
    ...curve.about.map((line) => [line]),
  ]
    .map((row) => row.join('\t'))
    .join('\n')}\n`;
}
