import { convertReading, type Fit } from '@polycal/fit';
import type { Labelled, ResultFlags } from './result-flags.ts';

/** Some samples, or if there are none, readings near the ends and the middle of the range. */
export function orProbes(
  fit: Fit,
  samples: readonly Labelled[],
  { coverage }: ResultFlags,
): readonly Labelled[] {
  if (samples.length > 0) return samples;
  const transform = fit.transforms.stimulus;
  const [low, high] = fit.domain.map((end) => transform?.apply(end) ?? end);
  return [0.1, 0.5, 0.9].map((part) => {
    const fitted = low + part * (high - low);
    const y = fit.certainResponse(transform?.undo(fitted) ?? fitted);
    return [`${100 * part} % of range`, convertReading(fit, 'stimulus', [y], { coverage })];
  });
}
