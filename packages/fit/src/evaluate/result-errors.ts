import { AbsUncertainty, type Uncertainty, type UncertaintyLike } from '@polycal/uncertainty';
import { sharedInput } from '@polycal/uncertainty/low-level';
import type { Calibration } from '../curve/calibration.ts';
import { NO_READING } from '../scatter/model.ts';
import { scatterDof } from './own-scatter.ts';

/** The error of f(x), as an uncertain zero. `dof` are those of its part that rests on the scatter of the standards. */
export function curveError(
  calibration: Calibration,
  x: number,
  dof: number = scatterDof(calibration, x, NO_READING),
): Uncertainty {
  const { id, furtherErrors } = calibration;
  let error = sharedInput(0, {
    source: id,
    group: id,
    dof,
    label: 'calibration',
    loadings: calibration.loadings(x),
  });
  for (const { label, curve, estimated } of furtherErrors) {
    const source = `${id} ${label}`;
    const loadings = [curve.evaluate(x)];
    error = error.add(
      sharedInput(0, {
        source,
        group: estimated ? id : source,
        dof: estimated ? dof : Infinity,
        label,
        loadings,
      }),
    );
  }
  return error;
}

/** The error of a reading, likewise. */
export const readingError = (reading: UncertaintyLike): Uncertainty =>
  AbsUncertainty.from(reading).sub(reading.value);
