import { foldRows, leadingSolution } from '@polycal/linalg/low-level';
import { chebyshevValues } from './clenshaw.ts';
import { fromScaled, toScaled } from './domain.ts';
import { SeriesError } from './error.ts';
import type { Domain } from './polynomial-series.ts';

/** The `degree + 1` Chebyshev points of the first kind. */
export function chebyshevPoints(degree: number, domain: Domain): number[] {
  const count = degree + 1;
  return Array.from({ length: count }, (_, i) =>
    fromScaled(Math.sin((Math.PI * (2 * i - degree)) / (2 * count)), domain),
  );
}

/** R of the square system [rows | values]. */
export function triangulate(rows: readonly ArrayLike<number>[], values: readonly number[]): Float64Array {
  const width = rows.length + 1;
  const r = new Float64Array(width * width);
  const size = rows.length;
  const block = Float64Array.from({ length: width * size }, (_, at) => {
    const [i, j] = [at % size, Math.floor(at / size)];
    return j < size ? rows[i][j] : values[i];
  });
  foldRows(r, width, block, size);
  return r;
}

/**
 * Coefficients of the series that equals f at the Chebyshev points. Far from zero those points round to
 * somewhere else, so this solves at the points actually used in place of taking a cosine transform.
 */
export function interpolate(f: (x: number) => number, degree: number, domain: Domain): number[] {
  const points = chebyshevPoints(degree, domain);
  const values = points.map((x) => {
    const value = f(x);
    if (Number.isFinite(value)) return value;
    throw new SeriesError(
      'NOT_FINITE',
      `The function is ${value} at ${x}. Choose a domain on which it is finite.`,
    );
  });
  const rows = points.map((x) => chebyshevValues(toScaled(x, domain), degree));
  return leadingSolution(triangulate(rows, values), degree + 2, degree + 1);
}
