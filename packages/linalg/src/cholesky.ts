import { LinalgError } from './error.ts';
import { choleskyInPlace } from './kernels/index.ts';
import { type MatrixLike, squareRowsOf } from './shape.ts';

const ASYMMETRY = 1e-8;
const TILE = 16;

/**
 * A flat, exactly symmetric copy of a covariance matrix, made `into` an array of its size if one is given. Throws `SHAPE_MISMATCH`, `NOT_FINITE`, and
 * `NOT_POSITIVE_DEFINITE` for a negative diagonal or an asymmetry beyond 1e-8 of √(aᵢᵢaⱼⱼ).
 */
export function flatSymmetric(
  matrix: MatrixLike,
  name = 'The matrix',
  into?: Float64Array,
): { entries: Float64Array; size: number } {
  const rows = squareRowsOf(matrix, name);
  const size = rows.length;
  const entries = into ?? new Float64Array(size * size);
  const roots = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    if (rows[i][i] < 0) {
      throw new LinalgError(
        'NOT_POSITIVE_DEFINITE',
        `${name} has ${rows[i][i]} at [${i}][${i}]. A variance cannot be negative.`,
      );
    }
    entries.set(rows[i], i * size);
    roots[i] = Math.sqrt(rows[i][i]);
  }
  // Reading down a column misses the cache, so columns are taken several at a time.
  for (let first = 0; first < size; first += TILE) {
    for (let i = first + 1; i < size; i++) {
      for (let j = first; j < Math.min(i, first + TILE); j++) {
        const lower = entries[i * size + j];
        const upper = entries[j * size + i];
        if (lower === upper) continue;
        if (Math.abs(lower - upper) > ASYMMETRY * roots[i] * roots[j]) {
          throw new LinalgError(
            'NOT_POSITIVE_DEFINITE',
            `${name} is not symmetric: [${i}][${j}] is ${lower} and [${j}][${i}] is ${upper}. Give both halves.`,
          );
        }
        entries[i * size + j] = entries[j * size + i] = (lower + upper) / 2;
      }
    }
  }
  return { entries, size };
}

export function flatCholesky(matrix: MatrixLike): { entries: Float64Array; size: number } {
  const flat = flatSymmetric(matrix);
  const row = choleskyInPlace(flat.entries, flat.size);
  if (row >= 0) {
    throw new LinalgError(
      'NOT_POSITIVE_DEFINITE',
      `The matrix is not positive definite: row ${row} has no variance left after the rows before it.`,
    );
  }
  return flat;
}

/** The rows of the lower triangle L with LLᵀ = A. Throws `NOT_POSITIVE_DEFINITE`, `SHAPE_MISMATCH` and `NOT_FINITE`. */
export function cholesky(matrix: MatrixLike): number[][] {
  const { entries, size } = flatCholesky(matrix);
  return Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => (j <= i ? entries[i * size + j] : 0)),
  );
}
