import { leadingRank, leadingSolution } from '@polycal/linalg/low-level';
import { type Data, isCorrelated } from '../data.ts';
import { triangulate, unitErrorNormFrom } from '../design.ts';
import { attempt, PolyCalError } from '../error.ts';
import { type Form, parametersAt, wholeFunction } from '../form.ts';
import { responseRounding, Solution } from '../solution.ts';
import { ControlledSteps } from './controlled-steps.ts';
import { FullSteps } from './full-steps.ts';
import type { Stepper } from './stepper.ts';

const MAX_ITERATIONS = 500;
/** The step, in standard uncertainties, that is too small to matter. */
const TOLERANCE = 1e-8;

/** ‖R(a − b)‖: how far apart two sets of coefficients are, in standard uncertainties. */
function distance(r: Float64Array, a: readonly number[], b: readonly number[]): number {
  const width = a.length + 1;
  return Math.hypot(
    ...a.map((_, i) => a.reduce((sum, value, k) => sum + r[i * width + k] * (value - b[k]), 0)),
  );
}

function failure(degree: number, cause: string): PolyCalError {
  return new PolyCalError(
    'NO_CONVERGENCE',
    `The fit of degree ${degree} with uncertain stimuli did not converge: ${cause}. Try a lower degree, and check the stated uncertainties.`,
  );
}

/**
 * Generalised distance regression: minimises χ² over the coefficients and the true stimuli, by Gauss–Newton.
 * Each step is a weighted fit linearised at the adjusted stimuli. Whole steps are tried first, then controlled ones.
 */
export function distanceRegression(data: Data, form: Form, degree: number): Solution {
  const quick = isCorrelated(data)
    ? undefined
    : attempt(() => iterate(data, form, degree, new FullSteps(data, form)));
  return quick?.ok ? quick.value : iterate(data, form, degree, new ControlledSteps(data, form));
}

function iterate(data: Data, form: Form, degree: number, stepper: Stepper): Solution {
  const m = data.x.length;
  const parameters = parametersAt(form, degree);
  const rounding = responseRounding(data, form);

  let current: number[] | undefined;
  let [lastSize, leastSize, sinceLeast] = [Infinity, Infinity, 0];

  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const system = stepper.linearise(iteration === 0);
    if (!system) throw failure(degree, 'the curve is flat where a response is exact');
    const r = triangulate(system, parameters);
    if (leadingRank(r, parameters + 1, m) < parameters)
      throw failure(degree, 'the adjusted stimuli do not determine it');
    const proposed = leadingSolution(r, parameters + 1, parameters);
    const shiftSize = stepper.propose(wholeFunction(form, proposed), system.whitening);
    const solution = new Solution(
      data,
      form,
      degree,
      r,
      unitErrorNormFrom(r, system),
      stepper.proposedShifts,
    );

    const size = current ? Math.max(shiftSize, distance(r, proposed, current)) : Infinity;
    const unit = data.estimated ? Math.sqrt(solution.chiSquare / Math.max(1, solution.dof)) : 1;
    // Convergence is linear, so what remains is the sum of a geometric series.
    const remaining = size < lastSize ? size / (1 - size / lastSize) : Infinity;
    [leastSize, sinceLeast] = size < leastSize ? [size, 0] : [leastSize, sinceLeast + 1];
    const stalledInRounding =
      sinceLeast >= 8 && size <= 100 * TOLERANCE * unit + 10 * Math.sqrt(solution.noise);
    if (remaining <= TOLERANCE * unit || size <= Math.sqrt(solution.noise) / 8 || stalledInRounding)
      return solution;
    lastSize = size;

    const from = current ?? proposed;
    const between = (fraction: number): number[] =>
      from.map((value, k) => value + fraction * (proposed[k] - value));
    const fraction = stepper.advance(
      (part) => wholeFunction(form, between(part)),
      solution.chiSquare,
      current ? rounding : Infinity,
    );
    if (fraction === 0) throw failure(degree, `no step lowers χ² from ${solution.chiSquare.toPrecision(4)}`);
    current = between(fraction);
  }
  throw failure(
    degree,
    `it still moved by ${lastSize.toPrecision(2)} standard uncertainties after ${MAX_ITERATIONS} steps`,
  );
}
