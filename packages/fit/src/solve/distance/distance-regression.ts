import { leadingRank, leadingSolution } from '@polycal/linalg/low-level';
import { attempt } from '../../outcome/attempt.ts';
import { PolyCalError } from '../../outcome/error.ts';
import { type CurveFamily, parametersAt, wholeFunction } from '../../problem/curve-family.ts';
import { type Data, isCorrelated } from '../../problem/data.ts';
import { triangulate, unitErrorNormFrom } from '../design-matrix.ts';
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

const FLAT = 'the curve is flat where a response is exact';
/** A point that is within this part of its uncertainty from a turning point has come to rest on it. */
const ON_TURN = 1e-3;

/** Whether a point with an exact response has come to rest where the curve is flat. Its weight is then set by where the iteration stopped. */
function restsOnTurn({ x, stimulusErrors, responseErrors }: Data, { series, shifts }: Solution): boolean {
  if (responseErrors?.someExact === false || series.degree < 2) return false;
  const slope = series.derivative();
  const curvature = slope.derivative();
  return x.some((given, i) => {
    const at = given - (shifts?.[i] ?? 0);
    return (
      !responseErrors?.u[i] &&
      Math.abs(slope.evaluate(at)) < ON_TURN * (stimulusErrors?.u[i] ?? 0) * Math.abs(curvature.evaluate(at))
    );
  });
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
export function distanceRegression(data: Data, family: CurveFamily, degree: number): Solution {
  const quick = isCorrelated(data)
    ? undefined
    : attempt(() => iterate(data, family, degree, new FullSteps(data, family)));
  return quick?.ok ? quick.value : iterate(data, family, degree, new ControlledSteps(data, family));
}

function iterate(data: Data, family: CurveFamily, degree: number, stepper: Stepper): Solution {
  const m = data.x.length;
  const parameters = parametersAt(family, degree);
  const rounding = responseRounding(data, family);

  let current: number[] | undefined;
  let [lastSize, leastSize, sinceLeast] = [Infinity, Infinity, 0];

  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const system = stepper.linearise(iteration === 0);
    if (!system) throw failure(degree, FLAT);
    const r = triangulate(system, parameters);
    if (leadingRank(r, parameters + 1, m) < parameters)
      throw failure(degree, 'the adjusted stimuli do not determine it');
    const proposed = leadingSolution(r, parameters + 1, parameters);
    const shiftSize = stepper.propose(wholeFunction(family, proposed), system.whitening);
    const solution = new Solution(
      data,
      family,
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
    if (remaining <= TOLERANCE * unit || size <= Math.sqrt(solution.noise) / 8 || stalledInRounding) {
      if (restsOnTurn(data, solution)) throw failure(degree, FLAT);
      return solution;
    }
    lastSize = size;

    const from = current ?? proposed;
    const between = (fraction: number): number[] =>
      from.map((value, k) => value + fraction * (proposed[k] - value));
    const fraction = stepper.advance(
      (part) => wholeFunction(family, between(part)),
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
