import { Matrix } from 'ml-matrix';
import { LinalgError } from './error.ts';
import { fromRows } from './matrix.ts';
import type { Random } from './seeded-random.ts';
import { type MatrixLike, requireCount } from './shape.ts';

/** How rows or columns are sampled. */
export interface SampleOptions {
  /** Whether one may be drawn more than once. Default false. */
  readonly replace?: boolean;
}

/** A matrix of uniform numbers in `[low, high)`, default `[0, 1)`. Throws `INVALID_ARGUMENT` for a bad size or range. */
export function randomMatrix(
  rows: number,
  columns: number,
  random: Random,
  range: readonly [number, number] = [0, 1],
): Matrix {
  requireCount(rows, 'The number of rows');
  requireCount(columns, 'The number of columns');
  const [low, high] = range;
  if (!(low < high && Number.isFinite(high - low))) {
    throw new LinalgError('INVALID_ARGUMENT', `The range is [${range}]. Give finite ends with low < high.`);
  }
  return Matrix.rand(rows, columns, { random: () => low + (high - low) * random() });
}

function sampleIndices(size: number, count: number, random: Random, { replace }: SampleOptions): number[] {
  requireCount(count, 'The sample size');
  if (replace) return Array.from({ length: count }, () => Math.floor(random() * size));
  if (count > size) {
    throw new LinalgError('INVALID_ARGUMENT', `Cannot draw ${count} of ${size}. Draw fewer, or set replace.`);
  }
  const indices = Array.from({ length: size }, (_, i) => i);
  for (let i = 0; i < count; i++) {
    const j = i + Math.floor(random() * (size - i));
    [indices[i], indices[j]] = [indices[j], indices[i]];
  }
  return indices.slice(0, count);
}

/** `count` rows drawn at random. Throws `INVALID_ARGUMENT` when there are too few to draw from. */
export function sampleRows(
  matrix: MatrixLike,
  count: number,
  random: Random,
  options: SampleOptions = {},
): Matrix {
  const source = fromRows(matrix);
  return source.subMatrixRow(sampleIndices(source.rows, count, random, options));
}

/** `count` columns drawn at random. Throws `INVALID_ARGUMENT` when there are too few to draw from. */
export function sampleColumns(
  matrix: MatrixLike,
  count: number,
  random: Random,
  options: SampleOptions = {},
): Matrix {
  const source = fromRows(matrix);
  return source.subMatrixColumn(sampleIndices(source.columns, count, random, options));
}
