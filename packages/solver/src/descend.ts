import { exhausted } from './checks.ts';
import type { Round } from './fmin-round.ts';
import { lowerBeyondFlat, lowerNeighbour } from './neighbours.ts';
import type { Objective } from './objective.ts';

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
}

/** The largest change in any variable, relative to its size. */
export const distanceBetween = (
  a: readonly number[],
  b: readonly number[],
  sizes: readonly number[],
): number => Math.max(...a.map((at, i) => Math.abs(at - b[i]) / Math.max(Math.abs(b[i]), sizes[i])));

/** fmin does not say whether it converged. So it is restarted, on steps the size of its last move, until it stands still. */
export function descend(
  { objective, trial, sizes, tolerance, maxIterations }: Descent,
  start: number[],
  run: (round: Round) => number[],
): { x: number[]; iterations: number } {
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
    if (reach > tolerance) continue;
    const near = lowerNeighbour(objective, x, sizes, tolerance);
    const lower = near ?? lowerBeyondFlat(trial, x, sizes);
    if (!lower) return { x, iterations };
    if (!near)
      for (const [i, at] of lower.entries()) sizes[i] = Math.max(sizes[i], 1e3 * Math.abs(at - x[i]));
    onIteration();
    [x, reach] = [lower, 0.1];
  }
}
