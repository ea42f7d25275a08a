// Straight pieces that follow the inverse of a calibration in 32-bit integers.
import { ReportError } from '../../words/error.ts';
import { rounded } from '../../words/wording.ts';
import type { Goal } from './goal.ts';
import { gridOver, type Piece, piecesOver } from './pieces.ts';

/** What the reading and the stimulus are multiplied by, to make integers of them. */
export interface Scales {
  readonly scale: number;
  readonly readingScale: number;
}

/** A piece between two integer readings, with the integer stimulus of each. */
export interface IntPiece extends Piece {
  readonly first: number;
  readonly last: number;
}

export const MOST_SEGMENTS = 2000;
/** The ends of the type are kept free, since the lower one means that there is no result. */
export const GREATEST: number = 2 ** 31 - 2;
/** Below this, a product is exact both in the target's 64 bits and in a double here. */
const GREATEST_PRODUCT = 2 ** 52;
const STEPS = 128;
/** A scaled end that misses an integer by less than this has met it. */
const SLACK = 1e-6;

/** The greatest number that interpolating in a piece meets. */
export const productOf = ({ from, to, first, last }: Omit<IntPiece, 'error'>): number =>
  (Math.abs(last - first) + 1) * (to - from);

function pieceOver(
  goal: Goal,
  { scale, readingScale }: Scales,
  from: number,
  to: number,
): IntPiece | undefined {
  const span = to - from;
  const isWhole = span <= STEPS;
  const readings = isWhole
    ? Array.from({ length: span + 1 }, (_, k) => from + k)
    : gridOver(from, to, STEPS).map(Math.round);
  const truths = goal.at(readings.map((reading) => reading / readingScale));
  const [first, last] = [truths[0], truths[truths.length - 1]].map(({ value }) => Math.round(value * scale));
  if (productOf({ from, to, first, last }) > GREATEST_PRODUCT) return undefined;
  const misses = readings.map((reading, i) => {
    const [product, truth] = [(last - first) * (reading - from), truths[i].value * scale];
    const result = first + Math.trunc((product + Math.sign(product) * Math.floor(span / 2)) / span);
    // A reading that was not tried may be rounded the other way.
    const ofNeighbour = isWhole ? 0 : Math.abs(first + product / span - truth) + 0.5;
    return { error: Math.max(Math.abs(result - truth), ofNeighbour) / scale, rounding: 1 / scale };
  });
  const error = goal.worstOf(misses, truths);
  return error === undefined ? undefined : { from, to, error, first, last };
}

function requireFitting(what: string, ends: readonly number[], factor: number, flag: string): void {
  const size = Math.max(...ends.map(Math.abs));
  if (Math.round(size * factor) > GREATEST)
    throw new ReportError(
      'INVALID_OPTION',
      `A ${what} of ${rounded(size, 6)}, times ${factor}, would overflow a 32-bit integer.`,
      [
        {
          method: { [flag]: String(Number(`1e${Math.floor(Math.log10(GREATEST / size))}`)) },
          reason: 'Take a smaller scale.',
        },
      ],
    );
}

/** The pieces for a goal, or `undefined` if a table cannot meet it. Throws `INVALID_OPTION` for scales that do not suit the type. */
export function intPieces(goal: Goal, scales: Scales): IntPiece[] | undefined {
  const { range } = goal;
  requireFitting('reading', range, scales.readingScale, 'reading-scale');
  requireFitting(
    'stimulus',
    goal.at(range).map(({ value }) => value),
    scales.scale,
    'scale',
  );
  const [low, high] = [
    Math.ceil(range[0] * scales.readingScale - SLACK),
    Math.floor(range[1] * scales.readingScale + SLACK),
  ];
  if (!(low < high))
    throw new ReportError(
      'INVALID_OPTION',
      `The readings are from ${rounded(range[0], 6)} to ${rounded(range[1], 6)}. Times ${scales.readingScale}, they do not span two integers.`,
      [{ method: {}, asks: ['reading-scale'], reason: 'Give the counts in one unit of the reading.' }],
    );
  return piecesOver(low, high, {
    most: MOST_SEGMENTS,
    snap: Math.round,
    pieceOver: (from, to) => pieceOver(goal, scales, from, to),
  });
}
