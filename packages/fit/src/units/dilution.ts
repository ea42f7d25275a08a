import { AbsUncertainty } from '@polycal/uncertainty';
import { PolyCalError } from '../outcome/error.ts';
import { createEstimate, type Estimate } from '../outcome/estimate.ts';

export function requireDilution(dilution: number, wanted: 'stimulus' | 'response'): void {
  if (!(dilution > 0 && dilution < Infinity))
    throw new PolyCalError('INVALID_OPTION', `The dilution is ${dilution}. Give a number above 0.`);
  if (dilution !== 1 && wanted === 'response')
    throw new PolyCalError(
      'INVALID_OPTION',
      'A dilution multiplies a stimulus, and cannot apply to a response.',
    );
}

/** The stimulus that a sample had before it was diluted, or an error of that stimulus. The factor is taken as exact. */
export const undiluted = (measured: number, dilution: number): number => measured * dilution;

/** The stimulus of an estimate as it was measured, which is where it lies on the curve. */
export const asMeasured = ({ value, measured, dilution = 1 }: Estimate): number =>
  (measured?.value ?? value) / dilution;

/** The estimate of a diluted sample as it was before. It stays correlated with the one that was measured. */
export function undilutedEstimate(measured: Estimate, dilution: number): Estimate {
  if (dilution === 1) return measured;
  return createEstimate({
    calibrationId: measured.calibrationId,
    quantity: measured.quantity,
    value: undiluted(measured.value, dilution),
    reading: measured.reading,
    model: new AbsUncertainty(0, undiluted(measured.modelUncertainty, dilution)),
    measurement: new AbsUncertainty(0, undiluted(measured.measurementUncertainty, dilution)),
    dilution,
    error: measured.mul(dilution),
    extrapolated: measured.extrapolated,
    warnings: () => [...measured.warnings],
    interval(_, __, p) {
      const { low, high, coverageFactor } = measured.interval(p);
      return { low: undiluted(low, dilution), high: undiluted(high, dilution), coverageFactor };
    },
  });
}
