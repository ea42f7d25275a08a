// Polynomials that follow the inverse of a calibration in 32-bit floats.
import type { Goal, Miss } from './goal.ts';
import { gridOver, type Piece, piecesOver } from './pieces.ts';

const { abs, fround } = Math;
const HIGHEST_DEGREE = 7;
export const MOST_PIECES = 32;
const STEPS = 512;

/** A polynomial in t = (reading − centre) × factor. The factor is a power of two, and so adds no rounding. */
interface Polynomial {
  readonly centre: number;
  readonly factor: number;
  /** Those of the powers of t, the highest first. */
  readonly coefficients: readonly number[];
}

export interface FloatPiece extends Piece, Polynomial {
  /** The most that rounding a reading or a result to a float moves the result. */
  readonly rounding: number;
}

/** The most that rounding to a float moves a number of this size. */
const halfStep = (value: number): number => 2 ** (Math.max(-126, Math.floor(Math.log2(abs(value)))) - 24);

/** The polynomial through some points, by Newton's divided differences, with its highest power first. */
function through(t: readonly number[], values: readonly number[]): number[] {
  const differences = [...values];
  for (let order = 1; order < t.length; order++)
    for (let i = t.length - 1; i >= order; i--)
      differences[i] = (differences[i] - differences[i - 1]) / (t[i] - t[i - order]);
  const powers: number[] = [];
  for (let k = t.length - 1; k >= 0; k--) {
    powers.push(differences[k]);
    for (let j = powers.length - 1; j > 0; j--) powers[j] -= t[k] * powers[j - 1];
  }
  return powers;
}

function interpolated(goal: Goal, from: number, to: number, degree: number): Polynomial {
  const [middle, half] = [from / 2 + to / 2, to / 2 - from / 2];
  const [centre, factor] = [fround(middle), 2 ** -Math.ceil(Math.log2(half))];
  const nodes = Array.from(
    { length: degree + 1 },
    (_, k) => middle + half * Math.cos((Math.PI * (k + 0.5)) / (degree + 1)),
  );
  const coefficients = through(
    nodes.map((node) => (node - centre) * factor),
    goal.at(nodes).map(({ value }) => value),
  );
  return { centre, factor, coefficients: coefficients.map(fround) };
}

/** Does the target's arithmetic. The miss also holds what a neighbouring reading could meet: each rounding at its worst, and that of the reading itself. */
function missAt(
  { centre, factor, coefficients }: Polynomial,
  reading: number,
  truth: number,
): Miss & { readonly ofTypes: number } {
  const difference = fround(reading - centre);
  const t = fround(difference * fround(factor));
  let [value, slope, bound] = [coefficients[0], 0, 0];
  for (const coefficient of coefficients.slice(1)) {
    const product = fround(value * t);
    slope = slope * t + value;
    value = fround(product + coefficient);
    bound = bound * abs(t) + halfStep(product) + halfStep(value) + halfStep(coefficient);
  }
  const rate = abs(slope * factor);
  const [ofArithmetic, ofReading] = [bound + rate * halfStep(difference), rate * halfStep(reading)];
  return {
    error: abs(value - truth) + ofArithmetic + ofReading,
    rounding: 2 * ofArithmetic + ofReading,
    ofTypes: ofReading + halfStep(value),
  };
}

/** The polynomial of the lowest degree that meets the goal between two floats. */
function pieceOver(goal: Goal, from: number, to: number): FloatPiece | undefined {
  const readings = gridOver(from, to, STEPS).map(fround);
  const truths = goal.at(readings);
  for (let degree = 1; degree <= HIGHEST_DEGREE; degree++) {
    const polynomial = interpolated(goal, from, to, degree);
    const misses = readings.map((reading, i) => missAt(polynomial, reading, truths[i].value));
    const error = goal.worstOf(misses, truths);
    if (error !== undefined)
      return { from, to, error, rounding: Math.max(...misses.map(({ ofTypes }) => ofTypes)), ...polynomial };
  }
  return undefined;
}

/** The pieces for a goal, or `undefined` if floats cannot meet it. */
export function floatPieces(goal: Goal): FloatPiece[] | undefined {
  const [low, high] = goal.range.map(fround);
  if (!(low < high && Number.isFinite(fround(high - low)))) return undefined;
  return piecesOver(low, high, {
    most: MOST_PIECES,
    snap: fround,
    pieceOver: (from, to) => pieceOver(goal, from, to),
  });
}
