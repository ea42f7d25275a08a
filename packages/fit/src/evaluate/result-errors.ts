import { AbsUncertainty, type Uncertainty, type UncertaintyLike } from '@polycal/uncertainty';
import { sharedInput } from '@polycal/uncertainty/low-level';
import type { Calibration } from '../curve/calibration.ts';
import { NO_READING, STATED_READING } from '../scatter/model.ts';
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
  for (const { label, curves, estimated } of furtherErrors) {
    const source = `${id} ${label}`;
    const loadings = curves.map((curve) => curve.evaluate(x));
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

/** An error with that added by which a new occasion departs from the curve at x. Results that name one `occasion` share it. */
export function onNewOccasion(
  error: Uncertainty,
  { id, newOccasion }: Calibration,
  x: number,
  dof: number,
  occasion?: string,
): Uncertainty {
  if (newOccasion.length === 0) return error;
  const source = occasion === undefined ? undefined : `${id} occasion ${occasion}`;
  const loadings = newOccasion.map((curve) => curve.evaluate(x));
  return error.add(sharedInput(0, { source, group: id, dof, label: 'new occasion', loadings }));
}

/** All but its own error that stands between a response at x and the curve. `dof` are those of its own scatter, if that is the calibration's. */
export function modelError(
  calibration: Calibration,
  x: number,
  dof: number = scatterDof(calibration, x, STATED_READING),
  occasion?: string,
): Uncertainty {
  return onNewOccasion(curveError(calibration, x, dof), calibration, x, dof, occasion);
}

/** The error of a reading, as an uncertain zero. */
export const readingError = (reading: UncertaintyLike): Uncertainty =>
  AbsUncertainty.from(reading).sub(reading.value);
