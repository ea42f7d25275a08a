import { PolyCalError } from '@polycal/fit';
import type { LabelledMatrix, StandardPoint } from '@polycal/table';

/** A covariance matrix, and the file that it came from. */
export interface NamedMatrix extends LabelledMatrix {
  readonly name: string;
}

export type Matrices = Partial<Record<'covX' | 'covY' | 'covXY', NamedMatrix>>;

/** The part of a matrix that belongs to the points in use: by label where the labels match, else by position. */
export function matrixFor({ name, rows, labels }: NamedMatrix, points: readonly StandardPoint[]): number[][] {
  const used = points.filter(({ excluded }) => !excluded);
  const byLabel = used.map(({ label }) => labels?.indexOf(label) ?? -1);
  const matched = !byLabel.includes(-1) && new Set(byLabel).size === used.length;
  if (!matched && rows.length === used.length) return rows;
  if (!matched && rows.length !== points.length) {
    throw new PolyCalError(
      'LENGTH_MISMATCH',
      `The matrix in ${name} is ${rows.length}×${rows.length}, but there are ${points.length} readings of standards. Give a row and a column for each.`,
    );
  }
  const indices = matched ? byLabel : points.flatMap(({ excluded }, i) => (excluded ? [] : [i]));
  return indices.map((i) => indices.map((j) => rows[i][j]));
}
