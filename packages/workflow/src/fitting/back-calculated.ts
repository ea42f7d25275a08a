// An instrument's export often has the concentration that its own curve gives for each standard. Fitted as the stimulus,
// that column gives the same curve back, with no residuals, however bad the standards were.

import type { Warning } from '@polycal/fit';
import { PolyCalError, ProblemBuilder } from '@polycal/fit';
import type { StandardPoint, StandardSelection } from '@polycal/table';
import { describeColumn } from '@polycal/table';
import type { CalibrationChoices } from '../options/choices.ts';
import { isCertified } from './lift-to-certificate.ts';

type Point = Pick<StandardPoint, 'x' | 'y'>;

const MOST_POINTS = 200;
/** Rounding that is coarser than this part of the range could hide real residuals. */
const COARSEST = 2e-3;
const SAYS_NOMINAL = /nominal|true|\bref|applied|\bexp|theor|specified|actual|certified|target|\bset/i;

/** The curves that instruments fit: lines and parabolas, and lines in the logarithms. */
const CURVES: readonly { degree: number; x?: 'ln'; y?: 'ln' }[] = [
  { degree: 1 },
  { degree: 2 },
  { degree: 1, x: 'ln' },
  { degree: 1, x: 'ln', y: 'ln' },
];

const digitsOf = (value: number): number =>
  Math.abs(Number(value.toPrecision(15)))
    .toExponential()
    .replace(/\.|e.*/g, '').length;

/** Half the last place of each of some numbers, which were written to so many decimals or else to so many digits. */
function roundingOf(values: readonly number[]): number[] {
  const leading = (value: number): number => Math.floor(Math.log10(Math.abs(value) || 1));
  const finest = Math.min(...values.map((value) => leading(value) - digitsOf(value) + 1));
  const digits = Math.min(12, Math.max(...values.map(digitsOf)));
  return values.map((value) => 10 ** Math.max(finest, leading(value) - digits + 1) / 2);
}

/** Whether levels were chosen by someone: most are round, or they go up by one step or one factor. */
function areDesigned(levels: readonly number[]): boolean {
  if (levels.filter((x) => digitsOf(x) < 3).length >= levels.length / 2) return true;
  const above = levels.filter((x) => x !== 0);
  const areAlike = (steps: readonly number[]): boolean =>
    steps.every((step) => Math.abs(step / steps[0] - 1) < 0.005);
  return (
    areAlike(above.slice(1).map((x, k) => x - above[k])) ||
    areAlike(above.slice(1).map((x, k) => Math.log(x / above[k])))
  );
}

function lieOn(points: readonly Point[], { degree, x: ofX, y: ofY }: (typeof CURVES)[number]): boolean {
  const sides = (
    [
      ['x', ofX],
      ['y', ofY],
    ] as const
  ).map(([key, transform]) => {
    const values = points.map((point) => point[key]);
    const rounding = roundingOf(values);
    return transform
      ? { values: values.map(Math.log), rounding: rounding.map((each, i) => each / values[i]) }
      : { values, rounding };
  });
  const [x, y] = sides;
  if (!sides.every(({ values }) => values.every(Number.isFinite))) return false;
  const [xSpan, ySpan] = sides.map(({ values }) => Math.max(...values) - Math.min(...values));
  const allowed = y.rounding.map((each, i) => each + (x.rounding[i] * ySpan) / xSpan);
  if (!(Math.min(...allowed) < COARSEST * ySpan)) return false;
  const fit = new ProblemBuilder(x.values, y.values)
    .withDependentUncertainty(allowed)
    .allowNonMonotonic()
    .build()
    .solveDegree(degree);
  // Rounding alone gives a third of the number of points.
  return fit.chiSquare <= fit.dof / 2;
}

/** Whether the standards lie on one of those curves to their last digits, at stimuli that nobody would have chosen. */
function seemBackCalculated(points: readonly Point[]): boolean {
  const levels = [...new Set(points.map(({ x }) => x))].sort((a, b) => a - b);
  if (levels.length < 4 || areDesigned(levels) || points.every(({ y }) => digitsOf(y) < 3)) return false;
  // An indication of the same quantity agrees with its reference because the instrument is good.
  if (points.every(({ x, y }) => Math.abs(y - x) < 0.02 * (levels[levels.length - 1] - levels[0])))
    return false;
  try {
    return CURVES.some((curve) => levels.length >= curve.degree + 3 && lieOn(points, curve));
  } catch (error) {
    if (error instanceof PolyCalError) return false;
    throw error;
  }
}

/** Warns if the stimuli seem to be the instrument's own results. Those that have an uncertainty, a file or a name of their own are not. */
export function backCalculatedWarnings(
  { roles, points }: StandardSelection,
  { amounts, covX, reference }: CalibrationChoices,
): Warning[] {
  const isStated = amounts ?? covX ?? reference ?? roles.ux ?? roles.sharedUx?.[0];
  if (isStated || isCertified(roles) || SAYS_NOMINAL.test(roles.x.header)) return [];
  // An instrument reports a result below zero as zero, which is then off its curve.
  const used = points.slice(0, MOST_POINTS).filter(({ excluded, x }) => !excluded && x !== 0);
  if (!seemBackCalculated(used)) return [];
  return [
    {
      code: 'STIMULUS_BACK_CALCULATED',
      message: `The standards lie on a curve to their last digit, at stimuli that are not round. So ${describeColumn(roles.x)} seems to hold the instrument's own results, and not the nominal values: the fit and its uncertainties then say nothing of the standards.`,
      remedies: [
        {
          method: {},
          asks: ['amounts'],
          reason: "Give the standards' nominal values in a file of their own.",
        },
        { method: {}, asks: ['x'], reason: 'Or name a column that has them.' },
      ],
    },
  ];
}
