import type { Remedy } from '@polycal/fit';
import { type Fit, PolyCalError } from '@polycal/fit';
import type { FileChoices } from './file-results.ts';

const invalid = (message: string, ...remedies: Remedy[]): PolyCalError =>
  new PolyCalError('INVALID_OPTION', message, { remedies });

/** Refuses readings that would be ratios for a calibration that is not in ratios, and the reverse. */
export function requireSuitedToCalibration(
  { annotations }: Fit,
  wanted: 'stimulus' | 'response',
  { internalStandard, dilution, formula }: FileChoices,
): void {
  if (wanted === 'response') {
    if ((internalStandard ?? dilution ?? formula) === undefined) return;
    throw invalid(
      'An internal standard, a dilution and a formula apply to responses that are turned into stimuli.',
    );
  }
  if (annotations.internalStandard && internalStandard === undefined)
    throw invalid(
      'The calibration is of ratios to an internal standard, and nothing says whether the readings are.',
      {
        method: { 'internal-standard': annotations.internalStandard.name },
        reason: 'They can be divided by its column, which may have the name that it had among the standards.',
      },
      { method: { 'internal-standard': 'none' }, reason: 'They may be ratios already.' },
    );
  if (!annotations.internalStandard && (internalStandard ?? 'none') !== 'none')
    throw invalid('The calibration was made with no internal standard, so its responses are not ratios.', {
      method: { 'internal-standard': null },
      reason: 'The readings can be converted as they are.',
    });
}

/** What the calibration calls the column of readings: under an internal standard, the numerator of its ratio. */
export function readingName(
  { annotations }: Fit,
  quantity: 'stimulus' | 'response',
  { internalStandard }: FileChoices,
): string | undefined {
  const name = annotations[quantity]?.name;
  const divisor = ` / ${annotations.internalStandard?.name}`;
  return internalStandard !== 'none' && name?.endsWith(divisor) ? name.slice(0, -divisor.length) : name;
}
