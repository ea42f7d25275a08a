import type { Series } from '@polycal/series';
import type { Ladder } from '../degree/level-means.ts';
import { remembered } from '../degree/remembered.ts';
import type { Data } from '../problem/data.ts';
import type { Likelihood } from './likelihood.ts';
import { accountsOf } from './rulers.ts';
import type { ScatterShape } from './scatter-shape.ts';
import { type ShapeGrid, shapeGrid } from './shape-grid.ts';

/**
 * The logarithm of the prior odds against the means scattering in a shape of their own, which are 1.4 to 1. They were chosen
 * by simulation, and are short because missing such a shape costs coverage.
 */
const MARGIN_APART = 0.35;

/** Evidence that differs by less than this is equal, so that rounding never chooses between two accounts. */
const ROUNDING = 1e-6;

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
function evidenceApartOn(grid: ShapeGrid): (degree: number) => number {
  const evidence = (logLikelihood: (likelihood: Likelihood) => number): number =>
    posteriorOf(grid, logLikelihood).evidence;
  const ofReplicates = evidence((each) => each.ofReplicates);
  return remembered(
    (degree) =>
      evidence((each) => each.ofMeans(degree)) +
      ofReplicates -
      evidence((each) => each.ofMeans(degree) + each.ofReplicates),
  );
}

/**
 * The means and the replicates are taken to scatter in one shape, unless they seem not to, as when pipetting is in
 * proportion and the detector's noise is not. Then the means' shape is used. The highest term can hide their growth,
 * so the question is also asked without it.
 */
function weighGrid(
  grid: ShapeGrid,
  evidenceApart: (degree: number) => number,
  degree: number,
  leastDegree: number,
): WeighedShape {
  const together = posteriorOf(grid, (each) => each.ofMeans(degree) + each.ofReplicates);
  const apart = evidenceApart(degree) - MARGIN_APART;
  const separate = apart > 0 || (degree > leastDegree && evidenceApart(degree - 1) > MARGIN_APART);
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
    shape: { ...grid.ruler, candidates },
    evidence: together.evidence + Math.max(0, apart),
  };
}

/** Returns a function that weighs the shapes about a curve of some degree. `line` is any rough fit. */
export function shapeWeigher(data: Data, ladder: Ladder, line: Series): (degree: number) => WeighedShape {
  const { leastDegree } = ladder.family;
  const all = accountsOf(data, line);
  const rivals = all.filter(({ margin }) => margin === 0).length;
  const accounts = all.map(({ ruler, margin }) => {
    const grid = shapeGrid(data, ladder, ruler, rivals);
    return { grid, evidenceApart: evidenceApartOn(grid), margin };
  });
  return (degree) => {
    const weighed = accounts.map(({ grid, evidenceApart, margin }) => ({
      margin,
      ...weighGrid(grid, evidenceApart, degree, leastDegree),
    }));
    return weighed.reduce((best, each) =>
      each.evidence - each.margin > best.evidence - best.margin + ROUNDING ? each : best,
    );
  };
}
