import { leadingRank } from '@polycal/linalg/low-level';
import { attempt, type PolyCalResult } from '../outcome/attempt.ts';
import { PolyCalError } from '../outcome/error.ts';
import { type CurveFamily, parametersAt } from '../problem/curve-family.ts';
import type { Data } from '../problem/data.ts';
import { triangulate, unitErrorNormFrom } from './design-matrix.ts';
import { distanceRegression } from './distance/distance-regression.ts';
import { Solution } from './solution.ts';
import { responseWhitening } from './whitening.ts';

/**
 * The fit, or why there is none, at each degree from `least` to `most`. With exact stimuli one factorisation
 * serves them all.
 */
export function solveDegrees(
  data: Data,
  family: CurveFamily,
  least: number,
  most: number,
): PolyCalResult<Solution>[] {
  const results: PolyCalResult<Solution>[] = [];
  if (data.stimulusErrors) {
    // The iteration follows the sum that it minimises, which allows for no error from outside.
    const solve = (degree: number): Solution =>
      data.linked
        ? distanceRegression({ ...data, linked: undefined }, family, degree).judgedAs(data)
        : distanceRegression(data, family, degree);
    for (let degree = least; degree <= most; degree++) results.push(attempt(() => solve(degree)));
    return results;
  }
  const whitening = responseWhitening(data);
  const parameters = parametersAt(family, most);
  const system = { family, x: data.x, shifts: undefined, target: data.y, whitening };
  const r = triangulate(system, parameters);
  const rank = leadingRank(r, parameters + 1, data.x.length);
  const norm = unitErrorNormFrom(r, system);
  for (let degree = least; degree <= most; degree++) {
    if (parametersAt(family, degree) <= rank) {
      results.push({ ok: true, value: new Solution(data, family, degree, r, norm) });
    } else {
      const message = `The stimuli are too close together, or their weights too unequal, to determine degree ${degree}. Lower the degree, or spread the standards over the domain.`;
      results.push({ ok: false, error: new PolyCalError('TOO_FEW_POINTS', message) });
    }
  }
  return results;
}
