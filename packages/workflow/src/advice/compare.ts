import type { StandardPoint } from '@polycal/table';
import type { Case } from '../fitting/assess.ts';
import { pointsInUse } from '../fitting/assess.ts';
import { breadthOf, cautiousFit, probesOf } from './breadth.ts';
import { curveMoves } from './curve-moves.ts';
import { warns } from './doubts.ts';
import type { Exclusion } from './exclusion-moves.ts';
import { isFarFrom } from './exclusion-moves.ts';
import type { Move } from './move.ts';
import { freeingScatter } from './other-moves.ts';
import type { Trial } from './trial.ts';
import { changed } from './trial.ts';

/** A move, with how many times over it repays its price by narrowing a cautious fit's intervals. */
export interface Weighed {
  readonly move: Move;
  readonly worth: number;
}

/** How the changes of curve, and the best exclusion, compare. */
export interface Comparison {
  /** The worthiest first. An exclusion is among them only if its standards are plain outliers. */
  readonly moves: readonly Weighed[];
  /** Whether the curve misses grossly however it is weighted. */
  readonly isHopeless: boolean;
}

const PRICE_OF_EXCLUSION = 1.3;

/** Compares moves on a summary of a trial's standards. `all` are those in use. */
export function compareShapes(
  trial: Trial,
  summary: Case,
  exclusions: readonly Exclusion[],
  all: readonly StandardPoint[],
): Comparison {
  const probes = probesOf(pointsInUse(summary.selection));
  const freed = freeingScatter(trial.fit);
  const asItIs = cautiousFit(summary, freed);
  const breadth = breadthOf(asItIs, probes);
  const ofCurves = curveMoves(trial, all).map((move) => ({
    move,
    worth: breadth / breadthOf(cautiousFit(changed(summary, move.changes), freed), probes) / move.price || 0,
  }));
  // An outlier passes for scatter that denies the weights, so it is judged under them.
  const ofOutlier = exclusions.slice(0, 1).flatMap((move) => {
    const fit = cautiousFit(changed(summary, move.changes), {});
    if (!fit || !isFarFrom(fit, move, Math.max(exclusions.length, all.length))) return [];
    const gain = breadthOf(cautiousFit(summary, {}), probes) / breadthOf(fit, probes);
    // A summary keeps the worst rows, each of which is a smaller part of the whole table.
    const isOneRow = move.points.every(({ row }) => row === move.points[0].row);
    const part = isOneRow ? pointsInUse(summary.selection).length / all.length : 1;
    return { move, worth: Math.sqrt(1 + part * (gain * gain - 1)) / PRICE_OF_EXCLUSION || 0 };
  });
  return {
    moves: [...ofCurves, ...ofOutlier].sort((a, b) => b.worth - a.worth),
    isHopeless: asItIs !== undefined && warns(asItIs, 'LACK_OF_FIT'),
  };
}
