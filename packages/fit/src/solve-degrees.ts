import { leadingRank } from '@polycal/linalg/low-level';
import type { Data } from './data.ts';
import { triangulate, unitErrorNormFrom } from './design.ts';
import { distanceRegression } from './distance/distance-regression.ts';
import { attempt, PolyCalError, type PolyCalResult } from './error.ts';
import { type Form, parametersAt } from './form.ts';
import { Solution } from './solution.ts';
import { responseWhitening } from './whitening.ts';

/**
 * The fit, or why there is none, at each degree from `least` to `most`. With exact stimuli one factorisation
 * serves them all.
 */
export function solveDegrees(data: Data, form: Form, least: number, most: number): PolyCalResult<Solution>[] {
  const results: PolyCalResult<Solution>[] = [];
  if (data.ofX) {
    for (let degree = least; degree <= most; degree++)
      results.push(attempt(() => distanceRegression(data, form, degree)));
    return results;
  }
  const whitening = responseWhitening(data);
  const parameters = parametersAt(form, most);
  const system = { form, x: data.x, shifts: undefined, target: data.y, whitening };
  const r = triangulate(system, parameters);
  const rank = leadingRank(r, parameters + 1, data.x.length);
  const norm = unitErrorNormFrom(r, system);
  for (let degree = least; degree <= most; degree++) {
    if (parametersAt(form, degree) <= rank) {
      results.push({ ok: true, value: new Solution(data, form, degree, r, norm) });
    } else {
      const message = `The stimuli are too close together, or their weights too unequal, to determine degree ${degree}. Lower the degree, or spread the standards over the domain.`;
      results.push({ ok: false, error: new PolyCalError('TOO_FEW_POINTS', message) });
    }
  }
  return results;
}
