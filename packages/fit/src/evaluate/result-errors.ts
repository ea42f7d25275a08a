import { AbsUncertainty, type UncertaintyLike } from '@polycal/uncertainty';
import { sharedInput } from '@polycal/uncertainty/low-level';
import type { Calibration } from '../curve/calibration.ts';
import type { EstimateParts } from '../outcome/estimate.ts';

/** The errors of f(x), and of the reading, each times its sensitivity. */
export function resultErrors(
  calibration: Calibration,
  x: number,
  perModel: number,
  reading: UncertaintyLike,
  perReading: number,
): Pick<EstimateParts, 'model' | 'measurement'> {
  const { id, modelDof } = calibration;
  return {
    model: sharedInput(0, {
      source: id,
      group: id,
      dof: modelDof,
      label: 'calibration',
      loadings: calibration.loadings(x),
    }).mul(perModel),
    measurement: AbsUncertainty.from(reading).sub(reading.value).mul(perReading),
  };
}
