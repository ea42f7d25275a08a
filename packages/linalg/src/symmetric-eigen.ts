/** An eigenvalue with its eigenvector, which has length 1. */
export interface Eigenpair {
  /** The eigenvalue. */
  readonly value: number;
  /** Its eigenvector. */
  readonly vector: readonly number[];
}

/** Jacobi's method converges quadratically, and needs under ten sweeps for the orders that are met here. */
const MOST_SWEEPS = 50;

function rotate(a: number[], b: number[], cos: number, sin: number): void {
  for (let k = 0; k < a.length; k++) [a[k], b[k]] = [cos * a[k] - sin * b[k], sin * a[k] + cos * b[k]];
}

/** The eigenpairs of a small symmetric matrix, by Jacobi's rotations. The greatest eigenvalue comes first. */
export function symmetricEigen(matrix: readonly (readonly number[])[]): Eigenpair[] {
  const a = matrix.map((row) => [...row]);
  const vectors = a.map((row, i) => row.map((_, j) => Number(i === j)));
  const negligible = Number.EPSILON * Math.max(...a.map((row) => Math.max(...row.map(Math.abs))));
  for (let sweep = 0, rotated = true; rotated && sweep < MOST_SWEEPS; sweep++) {
    rotated = false;
    for (let i = 1; i < a.length; i++) {
      for (let j = 0; j < i; j++) {
        if (!(Math.abs(a[i][j]) > negligible)) continue;
        rotated = true;
        const angle = Math.atan((2 * a[i][j]) / (a[i][i] - a[j][j])) / 2;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        rotate(a[j], a[i], cos, sin);
        for (const row of a) [row[j], row[i]] = [cos * row[j] - sin * row[i], sin * row[j] + cos * row[i]];
        rotate(vectors[j], vectors[i], cos, sin);
      }
    }
  }
  return vectors.map((vector, i) => ({ value: a[i][i], vector })).sort((p, q) => q.value - p.value);
}
