import { type Fit, precisionOf } from '@polycal/fit';
import { rounded, titleOf, unitOf, withUnit } from '../words/wording.ts';
import type { TextTable } from './text-table.ts';

const MOST_LEVELS = 40;

/** The repeatability and the reproducibility at each level of a calibration over occasions; `undefined` for any other. */
export function precisionTable(fit: Fit): TextTable | undefined {
  const levels = precisionOf(fit);
  if (levels.length === 0) return undefined;
  const stride = Math.ceil(levels.length / MOST_LEVELS);
  const unit = unitOf(fit, 'response');
  return {
    head: [
      titleOf(fit, 'stimulus'),
      titleOf(fit, 'response'),
      withUnit('Repeatability', unit),
      withUnit('Reproducibility', unit),
    ],
    rows: levels
      .filter((_, i) => i % stride === 0)
      .map(({ stimulus, response, repeatability, reproducibility }) => [
        rounded(stimulus, 10),
        rounded(response, 7),
        rounded(repeatability, 2),
        rounded(reproducibility, 2),
      ]),
    wordy: [],
    note: 'Each is the standard deviation of single readings: on one occasion, and on different ones.',
  };
}
