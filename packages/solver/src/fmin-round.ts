/// <reference path="./fmin.d.ts" />
import { conjugateGradient, nelderMead } from 'fmin/index.js';

/**
 * One call of fmin. Its tolerances are absolute, so it is shown the problem in coordinates z, with
 * x = start + steps × z, and with f shifted and scaled to vary by about 1.
 */
export interface Round {
  readonly f: (x: number[]) => number;
  readonly start: readonly number[];
  readonly value: number;
  readonly steps: readonly number[];
  readonly maxIterations: number;
  readonly onIteration: () => void;
}

const pointAt = ({ start, steps }: Round, z: readonly number[]): number[] =>
  start.map((x, i) => x + steps[i] * z[i]);

export function nelderMeadRound(round: Round): number[] {
  const { f, start, value, maxIterations } = round;
  const changes = start.map((_, i) =>
    Math.abs(
      f(
        pointAt(
          round,
          start.map((_, j) => (i === j ? 1 : 0)),
        ),
      ) - value,
    ),
  );
  const variation = Math.max(0, ...changes.filter(Number.isFinite)) || Math.abs(value) || 1;
  const { x } = nelderMead(
    (z) => (f(pointAt(round, z)) - value) / variation,
    start.map(() => 0),
    {
      maxIterations,
      zeroDelta: 1,
      minErrorDelta: 1e-4,
      history: { push: round.onIteration },
    },
  );
  return pointAt(round, x);
}

export function conjugateGradientRound(round: Round, gradient: (x: number[]) => ArrayLike<number>): number[] {
  const { f, start, value, steps, maxIterations } = round;
  const variation = Math.hypot(...Array.from(gradient([...start]), (slope, i) => slope * steps[i]));
  if (!(variation > 0 && variation < Infinity)) return [...start];
  const scaled = (z: number[], out: number[]): number => {
    const x = pointAt(round, z);
    const height = (f(x) - value) / variation;
    const slopes = height < Infinity ? gradient(x) : [];
    for (let i = 0; i < out.length; i++) out[i] = (slopes[i] * steps[i]) / variation;
    if (out.every(Number.isFinite)) return height;
    // Past a fence, or where the gradient overflows, the line search must only step back.
    out.fill(0);
    return Infinity;
  };
  const { x } = conjugateGradient(
    scaled,
    start.map(() => 0),
    { maxIterations, history: { push: round.onIteration } },
  );
  return pointAt(round, x);
}
