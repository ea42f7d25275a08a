// The shape of a curve, and of its scatter, are judged with each occasion's offset and gain set free. Otherwise the
// differences between occasions would hide a term, or pass for scatter that grows.

import type { CurveFamily } from '../problem/curve-family.ts';
import type { Data } from '../problem/data.ts';
import { membersOf } from '../problem/read-occasions.ts';
import { stepsOfEach } from '../problem/resolution.ts';
import type { Linearised } from './linearise.ts';
import { linearise } from './linearise.ts';
import { solveDegrees } from './solve-degrees.ts';

/** Standards with the offset and gain of each occasion taken out of their responses. */
export interface Levelled {
  readonly data: Data;
  /** How many offsets and gains were fitted, beyond those of the curve. */
  readonly parameters: number;
  /** The logarithm of the determinant of their triangle, which a restricted likelihood needs. */
  readonly logDeterminant: number;
}

/** With the same levels on every occasion one round is exact. Otherwise each takes out most of what is left. */
const MOST_ROUNDS = 50;
const CONVERGED = 1e-12;

/** A weighted straight line in the fitted response, over some points. */
interface Line {
  readonly points: readonly number[];
  /** 2 for an offset and a gain, 1 for an offset, and 0 for neither. One level is always left to judge the curve by. */
  readonly terms: number;
  readonly weight: number;
  readonly mean: number;
  readonly spread: number;
}

function lineOver(
  points: readonly number[],
  x: Float64Array,
  fitted: Float64Array,
  weights: Float64Array,
): Line {
  const sum = (term: (i: number) => number): number =>
    points.reduce((total, i) => total + weights[i] * term(i), 0);
  const weight = sum(() => 1);
  const mean = sum((i) => fitted[i]) / weight;
  const spread = sum((i) => (fitted[i] - mean) ** 2);
  const levels = new Set(points.map((i) => x[i])).size;
  return { points, terms: Math.max(0, Math.min(spread > 0 ? 2 : 1, levels - 1)), weight, mean, spread };
}

const logDeterminantOf = ({ terms, weight, spread }: Line): number =>
  ((terms > 0 ? Math.log(weight) : 0) + (terms > 1 ? Math.log(spread) : 0)) / 2;

/** Fits each occasion's offset and gain together with a common curve, of degree `top` if the standards determine that. */
export function levelled(data: Data, family: CurveFamily, top: number): Levelled {
  const unchanged = { data, parameters: 0, logDeterminant: 0 };
  if (!data.occasions) return unchanged;
  const y = data.y.slice();
  const moved = { ...data, y };
  const fit = (): Linearised | undefined => {
    const found = solveDegrees(moved, family, family.leastDegree, top).findLast(({ ok }) => ok);
    return found?.ok ? linearise(moved, found.value) : undefined;
  };
  let current = fit();
  if (!current) return unchanged;
  const { residuals: first, whitening } = current;
  const fitted = y.map((response, i) => response - first[i]);
  const weights = y.map((_, i) => (whitening.sigma?.[i] ?? 1) ** -2);
  const lines = membersOf(data.occasions).map((points) => lineOver(points, data.x, fitted, weights));

  for (let round = 0; current && round < MOST_ROUNDS; round++) {
    const residuals: Float64Array = current.residuals;
    let explained = 0;
    for (const { points, terms, weight, mean, spread } of lines) {
      const sum = (term: (i: number) => number): number =>
        points.reduce((total, i) => total + weights[i] * residuals[i] * term(i), 0);
      const offset = terms > 0 ? sum(() => 1) / weight : 0;
      const gain = terms > 1 ? sum((i) => fitted[i] - mean) / spread : 0;
      for (const i of points) y[i] -= offset + gain * (fitted[i] - mean);
      explained += offset * offset * weight + gain * gain * spread;
    }
    const total = residuals.reduce((sum, residual, i) => sum + weights[i] * residual * residual, 0);
    current = explained > CONVERGED * total ? fit() : undefined;
  }

  const whole = {
    ...lineOver(Array.from(y.keys()), data.x, fitted, weights),
    terms: Math.max(...lines.map(({ terms }) => terms)),
  };
  return {
    data: { ...moved, steps: stepsOfEach(data) },
    parameters: lines.reduce((sum, { terms }) => sum + terms, -whole.terms),
    logDeterminant: lines.reduce((sum, line) => sum + logDeterminantOf(line), -logDeterminantOf(whole)),
  };
}
