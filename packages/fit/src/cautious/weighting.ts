import { type Ladder, LevelMeans, type Weighting } from '../degree/level-means.ts';
import { remembered } from '../degree/remembered.ts';
import { unwrap } from '../outcome/attempt.ts';
import { allocate } from '../problem/allocate.ts';
import type { CurveFamily } from '../problem/curve-family.ts';
import { type Data, reweighted } from '../problem/data.ts';
import type { Levels } from '../problem/levels.ts';
import { stepsOf } from '../problem/resolution.ts';
import { weightAt } from '../problem/weight-rule.ts';
import { linearise } from '../solve/linearise.ts';
import { responseRounding } from '../solve/solution.ts';
import { undone } from '../transform/transform.ts';
import { relativeVariance } from './scatter-shape.ts';
import { shapeWeigher, type WeighedShape } from './weigh-shapes.ts';

/** The rounds of iteratively reweighted least squares. Each shrinks the change by about the relative scatter, so four are plenty. */
const REWEIGHTINGS = 4;

/** A fitted response may be out by this many times the rounding of one, once its series has been summed. */
const ROUNDINGS = 1000;

/** The ways in which the standards are weighted at each degree, and the degrees for which that is worth asking. */
export interface Weightings {
  readonly ladder: Ladder;
  readonly weighting: Weighting;
  /** Weighs the shapes of the scatter about a curve of some degree. It is absent if weights or uncertainties fix the shape. */
  readonly weigh?: (degree: number) => WeighedShape;
}

/** The uncertainty of standard i for some response, if it was stated in terms of that response. */
function responseRule({
  x,
  weights,
  responseErrors,
  transforms,
}: Data): ((i: number, y: number) => number) | undefined {
  const fractions = responseErrors?.fractions;
  if (fractions) {
    return (i, y) => {
      const given = undone(transforms?.response, y);
      return fractions[i] * Math.abs(given * (transforms?.response?.derivative(given) ?? 1));
    };
  }
  if (weights === '1/y' || weights === '1/y^2')
    return (i, y) => weightAt(weights, x[i], y, transforms) ** -0.5;
  return undefined;
}

/** Weights from the observed responses favour those that happen to be low, and so bias the curve. These use the fitted ones. */
function byFittedResponse(
  stated: LevelMeans,
  ladder: Ladder,
  rule: (i: number, y: number) => number,
  degree: number,
): LevelMeans {
  const { y } = stated.data;
  // A fraction of the curve means nothing where it is on the other side of zero, or is zero but for rounding, as at a forced origin.
  const { transforms } = stated.data;
  const noise = ROUNDINGS * responseRounding(stated.data, ladder.family);
  const isUsable = (fitted: number, observed: number): boolean =>
    [fitted - noise, fitted + noise].every(
      (end) => undone(transforms?.response, end) * undone(transforms?.response, observed) > 0,
    );
  let means = stated;
  for (let round = 0; round < REWEIGHTINGS; round++) {
    const solution = means.at(degree);
    if (!solution) break;
    const fitted = linearise(means.data, solution).valuesOf(solution.series.coefficients);
    const u = fitted.map((value, i) => rule(i, isUsable(value, y[i]) ? value : y[i]));
    means = new LevelMeans(reweighted(stated.data, u), ladder);
  }
  return means;
}

/** An uncertainty for each point, worked out once for each level. */
function uncertaintiesByLevel({ stimuli, of }: Levels, at: (x: number) => number): Float64Array {
  const byLevel = allocate(stimuli.length);
  for (let level = 0; level < stimuli.length; level++) byLevel[level] = at(stimuli[level]);
  const u = allocate(of.length);
  for (let i = 0; i < of.length; i++) u[i] = byLevel[of[i]];
  return u;
}

/** The standards as they were weighted by the user, at every degree up to `highest` that they determine. */
export function statedWeightings(
  data: Data,
  family: CurveFamily,
  levels: Levels,
  highest: number,
): Weightings {
  // Stated uncertainties are the floor themselves.
  const steps = data.estimated ? stepsOf(data) : 0;
  const wanted = { family, levels, top: highest, steps };
  const stated = new LevelMeans(data, wanted);
  const top = family.leastDegree + stated.results.findLastIndex(({ ok }) => ok);
  if (top < family.leastDegree) unwrap(stated.results[0]);
  return { ladder: { ...wanted, top }, weighting: () => stated };
}

/** The weightings of a cautious fit, likewise. */
export function weightingsOf(data: Data, family: CurveFamily, levels: Levels, highest: number): Weightings {
  const { ladder, weighting: asStated } = statedWeightings(data, family, levels, highest);
  const stated = asStated(ladder.top);
  const rule = responseRule(data);
  if (rule)
    return { ladder, weighting: remembered((degree) => byFittedResponse(stated, ladder, rule, degree)) };
  if (data.stimulusErrors || data.responseErrors) return { ladder, weighting: () => stated };
  const weigh = remembered(shapeWeigher(data, ladder, unwrap(stated.results[0]).series));
  const weighting = remembered((degree) => {
    const { shape } = weigh(degree);
    const likely = { ...shape, candidates: shape.candidates.filter(({ probability }) => probability > 0) };
    const u = uncertaintiesByLevel(levels, (x) => Math.sqrt(relativeVariance(likely, x)));
    return new LevelMeans(reweighted(data, u), ladder);
  });
  return { ladder, weighting, weigh };
}
