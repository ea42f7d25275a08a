import { choleskyInPlace, solveLower, solveLowerTransposed } from '@polycal/linalg/low-level';
import { PolyCalError } from '../outcome/error.ts';
import { covarianceAt, crossCovarianceAt, type Data, isCorrelated } from '../problem/data.ts';

/** The covariance V of the residuals, ready to divide by. With neither field, V is the identity. */
export interface Whitening {
  /** √Vᵢᵢ. */
  readonly sigma: Float64Array | undefined;
  /** The flat Cholesky factor, if points are correlated. */
  readonly lower: Float64Array | undefined;
}

function singular(index: number): PolyCalError {
  return new PolyCalError(
    'INVALID_COVARIANCE',
    `The covariance is not positive definite: point ${index + 1} has no variance that is not fixed by other errors. Check the correlations, or add each point's own repeatability.`,
    { index },
  );
}

function factorised(matrix: Float64Array, sigma: Float64Array): Whitening {
  const failed = choleskyInPlace(matrix, sigma.length);
  if (failed >= 0) throw singular(failed);
  return { sigma, lower: matrix };
}

/** V = Vy, for exact stimuli. */
export function responseWhitening({ responseErrors }: Data): Whitening {
  if (responseErrors?.matrix && responseErrors.factor && !responseErrors.factor.ready) {
    responseErrors.factor.entries.set(responseErrors.matrix);
    factorised(responseErrors.factor.entries, responseErrors.u);
    responseErrors.factor.ready = true;
  }
  return { sigma: responseErrors?.u, lower: responseErrors?.factor?.entries };
}

/** V = Vy + Q·Vx·Q − Q·Vxy − Vxyᵀ·Q, where Q = diag(slopes). `sigma` is overwritten and kept. */
export function effectiveWhitening(data: Data, slopes: Float64Array, sigma: Float64Array): Whitening {
  const { stimulusErrors, responseErrors, cross } = data;
  const m = slopes.length;
  const [ux, uy, cxy] = [stimulusErrors?.u, responseErrors?.u, cross?.diagonal];
  for (let i = 0; i < m; i++) {
    const fromX = ux ? slopes[i] * ux[i] : 0;
    const variance = fromX * fromX + (uy ? uy[i] * uy[i] : 0) - (cxy ? 2 * slopes[i] * cxy[i] : 0);
    if (!(variance > 0)) throw singular(i);
    sigma[i] = Math.sqrt(variance);
  }
  if (!isCorrelated(data)) return { sigma, lower: undefined };
  const matrix = new Float64Array(m * m);
  for (let i = 0; i < m; i++) {
    for (let j = 0; j <= i; j++) {
      matrix[i * m + j] =
        covarianceAt(responseErrors, i, j) +
        slopes[i] * covarianceAt(stimulusErrors, i, j) * slopes[j] -
        slopes[i] * crossCovarianceAt(cross, i, j) -
        slopes[j] * crossCovarianceAt(cross, j, i);
    }
  }
  return factorised(matrix, sigma);
}

/** Overwrites v with V⁻¹v. */
export function applyWeights({ sigma, lower }: Whitening, v: Float64Array): Float64Array {
  if (lower) {
    solveLower(lower, v.length, v);
    solveLowerTransposed(lower, v.length, v);
  } else if (sigma) {
    for (let i = 0; i < v.length; i++) v[i] /= sigma[i] * sigma[i];
  }
  return v;
}

/** The diagonal of V⁻¹. */
export function weightDiagonal({ sigma, lower }: Whitening, m: number): Float64Array {
  const diagonal = new Float64Array(m);
  if (!lower) return diagonal.map((_, i) => (sigma ? 1 / (sigma[i] * sigma[i]) : 1));
  const column = new Float64Array(m);
  for (let j = 0; j < m; j++) {
    for (let i = j; i < m; i++) {
      let sum = i === j ? 1 : 0;
      for (let k = j; k < i; k++) sum -= lower[i * m + k] * column[k];
      column[i] = sum / lower[i * m + i];
      diagonal[j] += column[i] * column[i];
    }
  }
  return diagonal;
}

/** The whitened length of an error of 1 at every point: what turns rounding in y into rounding in √χ². */
export function unitErrorNorm({ sigma, lower }: Whitening, m: number): number {
  if (!sigma) return Math.sqrt(m);
  let sum = 0;
  for (let i = 0; i < m; i++) {
    const own = lower ? lower[i * m + i] : sigma[i];
    sum += 1 / (own * own);
  }
  return Math.sqrt(sum);
}
