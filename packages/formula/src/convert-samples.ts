import type { Conversion, ConvertOptions } from '@polycal/fit';
import { convertSample, type Fit } from '@polycal/fit';
import { Formula } from './formula.ts';

/**
 * The samples in a calibration's annotations, each with its label and its result, which is that of the calibration's
 * formula if it has one. `most` (default: all) limits their number. Throws `INVALID_OPTION`.
 */
export function convertSamples(
  fit: Fit,
  options: Omit<ConvertOptions, 'formula'> = {},
  most: number = Infinity,
): (readonly [label: string, conversion: Conversion])[] {
  const { samples = [], formula: saved } = fit.annotations;
  const formula = saved && new Formula(saved.text, saved.given);
  return samples
    .slice(0, most)
    .map((sample) => [
      sample.label,
      convertSample(fit, sample, { ...options, formula: formula?.bind(sample.quantities) }),
    ]);
}
