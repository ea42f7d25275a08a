import type { Fit } from '@polycal/fit';
import { fittedValue } from '../words/variables.ts';

/** The most standards that a table lists. */
export const MOST_STANDARDS = 200;

/** At most about `most` points: all of them, or an even spread with the largest residual of each stretch of x. */
export function shownIndices(fit: Fit, most: number): number[] {
  const { x } = fit.standards;
  if (x.length <= most) return x.map((_, i) => i);
  const { weightedResiduals } = fit.diagnostics();
  const [low, high] = fit.series.domain;
  const bins = Math.floor(most / 8);
  const worst = new Map<number, number>();
  for (let i = 0; i < x.length; i++) {
    const bin = Math.floor(((fittedValue(fit, 'stimulus', x[i]) - low) / (high - low)) * bins);
    if (Math.abs(weightedResiduals[i]) >= Math.abs(weightedResiduals[worst.get(bin) ?? i])) worst.set(bin, i);
  }
  // Steps of the golden ratio cannot fall into step with replicates.
  const spread = Array.from({ length: most - bins - 1 }, (_, k) =>
    Math.floor(((k * 0.6180339887498949) % 1) * x.length),
  );
  return [...new Set([...spread, ...worst.values()])].sort((a, b) => a - b);
}
