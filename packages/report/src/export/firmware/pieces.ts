/** A stretch of readings, over which one formula meets the goal. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  /** Its worst error, in the unit of the stimulus. */
  readonly error: number;
}

/** How a target divides its readings. */
export interface Cutter<Made extends Piece> {
  /** The most pieces that it may have. */
  readonly most: number;
  /** The nearest reading that its type can hold. */
  snap(reading: number): number;
  /** A piece that meets the goal between two readings, if there is one. */
  pieceOver(from: number, to: number): Made | undefined;
}

const REFINEMENTS = 5;
const GROWTH = 8;

/** Nearly the longest piece that starts at `from`, and ends at `furthest` or before. */
function longest<Made extends Piece>(cutter: Cutter<Made>, from: number, furthest: number): Made | undefined {
  let tooFar = furthest;
  let best = cutter.pieceOver(from, furthest);
  if (best) return best;
  for (let refined = 0; refined < REFINEMENTS; refined += Number(best !== undefined)) {
    const reached: number = best?.to ?? from;
    const middle = cutter.snap(reached / 2 + tooFar / 2);
    if (!(middle > reached && middle < tooFar)) break;
    const piece = cutter.pieceOver(from, middle);
    if (piece) best = piece;
    else tooFar = middle;
  }
  return best;
}

/** Pieces that cover a range, or `undefined` if the goal cannot be met with as many as the target may have. */
export function piecesOver<Made extends Piece>(
  low: number,
  high: number,
  cutter: Cutter<Made>,
): Made[] | undefined {
  const pieces: Made[] = [];
  for (let [from, furthest] = [low, high]; from < high; ) {
    const piece = longest(cutter, from, furthest);
    if (!piece || pieces.push(piece) > cutter.most) return undefined;
    [from, furthest] = [piece.to, Math.min(high, cutter.snap(piece.to + GROWTH * (piece.to - from)))];
  }
  return pieces;
}

/** `steps + 1` readings from one end of a piece to the other, closer together near the ends, where errors change fastest. */
export const gridOver = (from: number, to: number, steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, k) =>
    k === steps ? to : from + (to - from) * Math.sin((Math.PI * k) / (2 * steps)) ** 2,
  );

/** What a target's writer makes of a calibration. */
export interface Written {
  readonly pieces: readonly Piece[];
  /** The most that the types' own rounding moves a result, in the unit of the stimulus. */
  readonly rounding: number;
  /** What the comment must say of the function. */
  readonly about: readonly string[];
  readonly body: string;
}
