import { exhausted } from './checks.ts';
import { fenceToFollow } from './fence.ts';
import { nelderMeadRound, type Round } from './fmin-round.ts';
import { lowerBeyondFlat, lowerNeighbour } from './neighbours.ts';
import { isLower, type Objective } from './objective.ts';

/** What a search needs, whatever its method. */
export interface Descent {
  /** f, for points near the one in hand. */
  readonly objective: Objective;
  /** f, for points that may be anywhere. */
  readonly trial: Objective;
  /** Of each variable. One that proves far too small is raised. */
  readonly sizes: number[];
  readonly tolerance: number;
  readonly maxIterations: number;
  /** Ends the search early, for a method that only crawls from such a point. */
  readonly givesUpAt?: (x: number[]) => boolean;
}

/** The largest change in any variable, relative to its size. */
export const distanceBetween = (
  a: readonly number[],
  b: readonly number[],
  sizes: readonly number[],
): number => Math.max(...a.map((at, i) => Math.abs(at - b[i]) / Math.max(Math.abs(b[i]), sizes[i])));

/** A lower point on a fence beside x, by a search that has one variable fewer. */
function lowerOnFence(descent: Descent, x: number[]): number[] | undefined {
  const { trial, sizes, tolerance, maxIterations } = descent;
  const fence = fenceToFollow(trial, x, sizes);
  if (!fence) return undefined;
  const onFence: Objective = (rest) => trial(fence.pointAt(rest));
  const reduced = {
    objective: onFence,
    trial: onFence,
    sizes: sizes.toSpliced(fence.axis, 1),
    tolerance,
    maxIterations,
  };
  const found = fence.pointAt(descend(reduced, x.toSpliced(fence.axis, 1), nelderMeadRound).x);
  return isLower(trial(found), trial(x)) ? found : undefined;
}

/** fmin does not say whether it converged. So it is restarted, on steps the size of its last move, until it stands still. */
export function descend(
  descent: Descent,
  start: number[],
  run: (round: Round) => number[],
): { x: number[]; iterations: number } {
  const { objective, trial, sizes, tolerance, maxIterations } = descent;
  let x = start;
  let iterations = 0;
  const onIteration = (): void => {
    if (++iterations > maxIterations) throw exhausted(maxIterations, `near [${x}]`);
  };
  for (let reach = 0.1; ; ) {
    const value = objective(x);
    const current = x.map((at, i) => Math.max(Math.abs(at), (reach < 0.1 ? 1e-3 : 1) * sizes[i]));
    const steps = current.map((size) => size * reach);
    const found = run({ f: objective, start: x, value, steps, maxIterations: 200 * x.length, onIteration });
    const next = trial(found) < value ? found : x;
    reach = Math.min(0.1, Math.max(distanceBetween(next, x, current), reach / 100));
    x = next;
    if (descent.givesUpAt?.(x)) return { x, iterations };
    if (reach > tolerance) continue;
    const near = lowerNeighbour(objective, x, sizes, tolerance);
    const far = near ? undefined : lowerBeyondFlat(trial, x, sizes);
    for (const [i, at] of far?.entries() ?? []) sizes[i] = Math.max(sizes[i], 1e3 * Math.abs(at - x[i]));
    const lower = near ?? far ?? lowerOnFence(descent, x);
    if (!lower) return { x, iterations };
    onIteration();
    [x, reach] = [lower, 0.1];
  }
}
