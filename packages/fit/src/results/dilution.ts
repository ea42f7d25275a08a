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

/** The stimulus of a sample as it was before it was diluted by this factor, which is taken as exact. */
export function undiluted(estimate: Estimate, dilution: number): Estimate {
  if (dilution === 1) return estimate;
  return createEstimate({
    quantity: estimate.quantity,
    value: estimate.value * dilution,
    reading: estimate.reading,
    model: new AbsUncertainty(0, estimate.modelUncertainty * dilution),
    measurement: new AbsUncertainty(0, estimate.measurementUncertainty * dilution),
    dilution,
    error: estimate.mul(dilution),
    extrapolated: estimate.extrapolated,
    warnings: () => [...estimate.warnings],
    interval: (_, __, p) => {
      const interval = estimate.interval(p);
      return { ...interval, low: interval.low * dilution, high: interval.high * dilution };
    },
  });
}
