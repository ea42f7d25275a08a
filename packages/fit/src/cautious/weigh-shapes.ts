import type { Series } from '@polycal/series';
import type { Ladder } from '../degree/level-means.ts';
import type { Data } from '../problem/data.ts';
import type { Likelihood } from './likelihood.ts';
import type { ScatterShape } from './scatter-shape.ts';
import { type ShapeGrid, shapeGrid, vanishingPoint } from './shape-grid.ts';

// The evidence must favour a departure from the plain account by a margin before it is adopted. Each margin is the
// logarithm of prior odds against that departure, and was chosen by simulation.

/** The odds against the means scattering in a shape of their own are 1.4 to 1. Missing that costs coverage, so they are short. */
const MARGIN_APART = 0.35;
/** The odds against scatter that shrinks with a falling response are 4.5 to 1. */
const MARGIN_FALLING = 1.5;

/** The posterior over a grid's shapes, and the logarithm of the evidence for the grid as a whole. */
interface Posterior {
  readonly probabilities: number[];
  readonly evidence: number;
}

function posteriorOf({ shapes }: ShapeGrid, logLikelihood: (likelihood: Likelihood) => number): Posterior {
  const logs = shapes.map(({ prior, likelihood }) => Math.log(prior) + logLikelihood(likelihood));
  const greatest = Math.max(...logs);
  const odds = logs.map((value) => Math.exp(value - greatest));
  const total = odds.reduce((sum, value) => sum + value);
  return { probabilities: odds.map((value) => value / total), evidence: greatest + Math.log(total) };
}

/** What the standards say of the shape of their scatter. */
export interface WeighedShape {
  readonly shape: ScatterShape;
  /** The logarithm of their restricted likelihood, averaged over the shapes. */
  readonly evidence: number;
}

/** The logarithm of the evidence that the means scatter in a shape of their own, over that for one shape with the replicates. */
function evidenceApart(grid: ShapeGrid, degree: number): number {
  const evidence = (logLikelihood: (likelihood: Likelihood) => number): number =>
    posteriorOf(grid, logLikelihood).evidence;
  return (
    evidence((each) => each.ofMeans(degree)) +
    evidence((each) => each.ofReplicates) -
    evidence((each) => each.ofMeans(degree) + each.ofReplicates)
  );
}

/**
 * The means and the replicates are taken to scatter in one shape, unless they seem not to, as when pipetting is in
 * proportion and the detector's noise is not. Then the means' shape is used. The highest term can hide their growth,
 * so the question is also asked without it.
 */
function weighGrid(grid: ShapeGrid, degree: number, leastDegree: number): WeighedShape {
  const together = posteriorOf(grid, (each) => each.ofMeans(degree) + each.ofReplicates);
  const apart = evidenceApart(grid, degree) - MARGIN_APART;
  const separate = apart > 0 || (degree > leastDegree && evidenceApart(grid, degree - 1) > MARGIN_APART);
  const { probabilities } = separate ? posteriorOf(grid, (each) => each.ofMeans(degree)) : together;
  const sizes = grid.shapes.map(
    ({ likelihood }) => likelihood.sumOfMeans(degree) + (separate ? 0 : likelihood.sumOfReplicates),
  );
  const candidates = grid.shapes.map(({ power, floor }, k) => ({
    power,
    floor,
    probability: probabilities[k],
    logSize: Math.log(sizes[k]) - Math.log(sizes[0]),
  }));
  return {
    shape: { origin: grid.origin, unit: grid.unit, candidates },
    evidence: together.evidence + Math.max(0, apart),
  };
}

/** Returns a function that weighs the shapes about a curve of some degree. `line` is any rough fit. */
export function shapeWeigher(data: Data, ladder: Ladder, line: Series): (degree: number) => WeighedShape {
  const { leastDegree } = ladder.family;
  const fromZero = shapeGrid(data, ladder, 0);
  const origin = vanishingPoint(line, data);
  const falling = origin === undefined ? undefined : shapeGrid(data, ladder, origin);
  return (degree) => {
    const usual = weighGrid(fromZero, degree, leastDegree);
    const other = falling && weighGrid(falling, degree, leastDegree);
    return other && other.evidence - MARGIN_FALLING > usual.evidence ? other : usual;
  };
}
