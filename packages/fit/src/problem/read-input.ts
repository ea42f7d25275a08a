import { flatSymmetric, type MatrixLike, rowsOf } from '@polycal/linalg/low-level';
import { PolyCalError } from '../outcome/error.ts';
import { LIMITS, requireMagnitude, requireWithin } from '../outcome/limits.ts';
import { allocate, allocateSeveral } from './allocate.ts';
import type { CrossCovariance, Data, SharedError, StatedErrors } from './data.ts';
import { rangeOf } from './range.ts';

export function requireVector(values: ArrayLike<number>, name: string): void {
  if (typeof values !== 'object' || !Number.isInteger(values?.length)) {
    throw new PolyCalError('INVALID_OPTION', `The ${name} must be given as an array of numbers.`);
  }
}

function notFinite(name: string, index: number, value: unknown): PolyCalError {
  const shown =
    typeof value === 'string'
      ? `the text "${value.slice(0, 40)}"`
      : typeof value === 'number'
        ? value
        : 'not a number';
  return new PolyCalError(
    'NOT_FINITE',
    `The ${name} of point ${index + 1} is ${shown}. Correct it, or leave the point out.`,
    { index },
  );
}

function requireCount(values: ArrayLike<number>, name: string): number {
  requireVector(values, `${name} of each point`);
  requireWithin(values.length, LIMITS.points, 'The number of points', 'Average or thin the data.');
  return values.length;
}

/** A copy of a vector of finite numbers, with its least and greatest. */
export function readVector(
  values: ArrayLike<number>,
  name: string,
  length?: number,
  into?: Float64Array,
): { values: Float64Array; range: [number, number] } {
  requireCount(values, name);
  if (length !== undefined && values.length !== length) {
    throw new PolyCalError(
      'LENGTH_MISMATCH',
      `There are ${length} stimuli, but the ${name} is given for ${values.length} points. Give one for each.`,
    );
  }
  const copy = into ?? allocate(values.length);
  const range = rangeOf(values, copy);
  if (!range) {
    let index = 0;
    while (Number.isFinite(values[index])) index++;
    throw notFinite(name, index, values[index]);
  }
  return { values: copy, range };
}

/** Copies of the stimuli and the responses. */
export function readPoints(
  stimulus: ArrayLike<number>,
  response: ArrayLike<number>,
): Pick<Data, 'x' | 'y' | 'xRange' | 'yRange'> {
  const m = requireCount(stimulus, 'stimulus');
  const [first, second] = allocateSeveral(2, m);
  const x = readVector(stimulus, 'stimulus', m, first);
  const y = readVector(response, 'response', m, second);
  return { x: x.values, y: y.values, xRange: x.range, yRange: y.range };
}

/** Standard uncertainties, from themselves or from variances, for each point or one for all. */
export function readUncertainties(
  given: ArrayLike<number> | number,
  variable: string,
  kind: 'uncertainty' | 'variance',
  length: number,
): StatedErrors {
  const name = `${variable} ${kind}`;
  const { values, range } = readVector(
    typeof given === 'number' ? allocate(length).fill(given) : given,
    name,
    length,
  );
  if (range[0] < 0) {
    const index = values.findIndex((value) => value < 0);
    throw new PolyCalError(
      'INVALID_UNCERTAINTY',
      `The ${name} of point ${index + 1} is ${values[index]}. It cannot be negative.`,
      { index },
    );
  }
  for (const end of length > 0 ? range : [])
    requireMagnitude(kind === 'variance' ? Math.sqrt(end) : end, `A ${variable} uncertainty`);
  return { u: kind === 'variance' ? values.map(Math.sqrt) : values, someExact: range[0] === 0 };
}

function squareRows(matrix: MatrixLike, name: string, length: number): ArrayLike<ArrayLike<number>> {
  requireWithin(
    length,
    LIMITS.correlatedPoints,
    'The number of points with a covariance matrix',
    'Give an uncertainty for each point, or fewer points.',
  );
  const rows = rowsOf(matrix, name);
  if (rows.length !== length || rows[0].length !== length) {
    throw new PolyCalError(
      'LENGTH_MISMATCH',
      `${name} is ${rows.length}×${rows[0].length}; ${length} points need ${length}×${length}.`,
    );
  }
  return rows;
}

function split(entries: Float64Array, size: number): CrossCovariance {
  const diagonal = Float64Array.from({ length: size }, (_, i) => entries[i * (size + 1)]);
  for (let at = 0; at < entries.length; at++) {
    if (entries[at] !== 0 && at % (size + 1) !== 0) return { diagonal, matrix: entries };
  }
  return { diagonal };
}

export function readCovariance(given: MatrixLike, variable: string, length: number): StatedErrors {
  const name = `The ${variable} covariance`;
  const rows = squareRows(given, name, length);
  const [copy, room] = allocateSeveral(2, length * length);
  const { diagonal, matrix } = split(flatSymmetric(rows, name, copy).entries, length);
  const factor = matrix && { entries: room, ready: false };
  return { ...readUncertainties(diagonal, variable, 'variance', length), matrix, factor };
}

export function readCross(given: MatrixLike, length: number): CrossCovariance {
  const rows = squareRows(given, 'The cross-covariance', length);
  const entries = new Float64Array(length * length);
  for (let i = 0; i < length; i++)
    entries.set(readVector(rows[i], `cross-covariance with stimulus ${i + 1}`).values, i * length);
  return split(entries, length);
}

/** Standard uncertainties, given as fractions of the responses. */
export function readFractions(given: ArrayLike<number> | number, y: Float64Array): StatedErrors {
  const { u: fractions } = readUncertainties(given, 'relative', 'uncertainty', y.length);
  const u = fractions.map((fraction, i) => fraction * Math.abs(y[i]));
  return { ...readUncertainties(u, 'response', 'uncertainty', y.length), fractions };
}

export function readSharedError(
  given: ArrayLike<number> | number,
  variable: SharedError['variable'],
  length: number,
): SharedError {
  const effects = typeof given === 'number' ? allocate(length).fill(given) : given;
  const { values, range } = readVector(effects, `shared ${variable} error`, length);
  if (length > 0) requireMagnitude(Math.max(-range[0], range[1]), `A shared ${variable} error`);
  return { variable, effects: values };
}
