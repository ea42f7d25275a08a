// A reference's errors are smooth curves. What the new curve cannot absorb of them stays in its residuals, whose covariance
// is then V + EEᵀ and not V. The curve is fitted under V all the same, and only its χ² is taken under the whole.

import { dot } from '@polycal/linalg';
import { symmetricEigen } from '@polycal/linalg/low-level';
import type { Data, LinkedErrors } from '../problem/data.ts';
import { keyOf } from '../problem/linked-errors.ts';
import type { Linearised } from './linearise.ts';
import { applyWeights } from './whitening.ts';

/** A fit's misfit, once the errors that come from uncertain numbers are allowed for. */
export interface Allowed {
  readonly chiSquare: number;
  /** The degrees of freedom of the uncertainties that χ² is measured against. They are infinite unless those were estimated elsewhere. */
  readonly statedDof: number;
  /** The residuals, less the best estimate of what those errors put into them. */
  residuals(): Float64Array;
}

/** An error that leaves less than this part of itself in the residuals is absorbed, but for rounding. */
const ABSORBED = 1e-14;
const MOST_ROUNDS = 200;

/** How far each independent error moves the residuals, with its degrees of freedom. One error may have been given twice. */
function effectsOf({ shared }: LinkedErrors, slopes: Float64Array): { moves: Float64Array; dof: number }[] {
  const effects = new Map<string, { moves: Float64Array; dof: number }>();
  for (const { variable, effects: own, link } of shared) {
    const key = link ? `${link.index} ${keyOf(link.source)}` : '';
    const earlier = effects.get(key)?.moves;
    const moves = own.map(
      (effect, i) => (earlier?.[i] ?? 0) + (variable === 'stimulus' ? -slopes[i] * effect : effect),
    );
    effects.set(key, { moves, dof: link?.dof ?? Infinity });
  }
  return [...effects.values()];
}

/** The mean part of the residuals' variance that is due to the stimuli's own errors. */
function partOfStimuli({ stimulusErrors }: Data, { slopes, whitening: { sigma } }: Linearised): number {
  if (!stimulusErrors || !sigma) return 0;
  return stimulusErrors.u.reduce((sum, u, i) => sum + ((slopes[i] * u) / sigma[i]) ** 2, 0) / sigma.length;
}

/** `factor` is that of the fit that was linearised. An estimated scale is the one at which χ² equals its degrees of freedom. */
export function allowForLinked(
  data: Data,
  linked: LinkedErrors,
  linearised: Linearised,
  factor: readonly (readonly number[])[],
): Allowed {
  const { residuals, slopes, whitening, valuesOf } = linearised;
  const dof = data.x.length - factor.length;
  const weighted = (vector: Float64Array): Float64Array => applyWeights(whitening, vector.slice());
  const design = factor.map(valuesOf).map((values) => [values, weighted(values)]);
  const left = effectsOf(linked, slopes).flatMap(({ moves, dof: ofError }) => {
    const whole = dot(moves, weighted(moves));
    for (const [values, pull] of design) {
      const size = dot(pull, moves);
      for (let i = 0; i < moves.length; i++) moves[i] -= size * values[i];
    }
    const pull = weighted(moves);
    const size = dot(moves, pull);
    return size > ABSORBED * whole ? [{ moves, pull, size, dof: ofError }] : [];
  });
  const pulls = left.map(({ pull }) => dot(pull, residuals));
  // Along each of these directions the residuals have the variance s² + value, in place of s².
  const directions = symmetricEigen(left.map(({ pull }) => left.map(({ moves }) => dot(pull, moves))))
    .filter(({ value }, _, [greatest]) => value > ABSORBED * greatest.value)
    .map(({ value, vector }) => ({ value, vector, pull: dot(vector, pulls) }));
  const raw = dot(residuals, weighted(residuals));
  const at = (variance: number): number =>
    Math.max(
      Number.EPSILON * raw,
      directions.reduce((sum, { value, pull }) => sum - (pull * pull) / (variance + value), raw),
    );
  let chiSquare = data.estimated ? raw : at(1);
  for (let round = 0; data.estimated && round < MOST_ROUNDS; round++) chiSquare = at(chiSquare / dof);
  const variance = data.estimated ? chiSquare / dof : 1;

  // This is Welch–Satterthwaite for the part of χ² that rests on uncertainties which a reference estimated.
  const estimated = left.filter((error) => error.dof < Infinity);
  const taken = directions.reduce((sum, { value }) => sum + value / (1 + value), 0);
  const sizeOf = (errors: typeof left): number => errors.reduce((sum, { size }) => sum + size, 0);
  const ofShared = estimated.length > 0 ? (taken * sizeOf(estimated)) / sizeOf(left) : 0;
  const ofOwn = linked.stimulusDof === undefined ? 0 : (dof - taken) * partOfStimuli(data, linearised);
  const least = Math.min(linked.stimulusDof ?? Infinity, ...estimated.map((error) => error.dof));
  return {
    chiSquare,
    statedDof: least * (dof / (ofShared + ofOwn)) ** 2,
    residuals() {
      const sizes = left.map((_, k) =>
        directions.reduce((sum, { value, vector, pull }) => sum + (vector[k] * pull) / (variance + value), 0),
      );
      return residuals.map((residual, i) =>
        left.reduce((rest, { moves }, k) => rest - sizes[k] * moves[i], residual),
      );
    },
  };
}
