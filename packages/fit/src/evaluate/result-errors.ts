import { AbsUncertainty, type Uncertainty, type UncertaintyLike } from '@polycal/uncertainty';
import { errorOf, sharedInput } from '@polycal/uncertainty/low-level';
import type { Calibration } from '../curve/calibration.ts';
import type { FurtherError } from '../curve/further-errors.ts';
import type { Warning } from '../outcome/warning.ts';
import { NO_READING, STATED_READING } from '../scatter/model.ts';
import { scatterDof } from './own-scatter.ts';

/** One further error of f(x), as an uncertain zero. One that was stated as a quantity is that quantity's, times a sensitivity. */
export function furtherError(
  id: string,
  error: FurtherError,
  loadings: readonly number[],
  dofOfScatter: number,
): Uncertainty {
  const { label, name, distribution = 'normal', stated, estimated, source = `${id} ${name}` } = error;
  const input = {
    source,
    group: estimated ? id : (error.group ?? source),
    dof: estimated ? dofOfScatter : (error.dof ?? Infinity),
    shape: distribution,
    label,
  };
  if (!stated) return errorOf({ ...input, loadings });
  return errorOf({ ...input, loadings: [stated.uncertainty], value: stated.value }).mul(
    loadings[0] / stated.uncertainty,
  );
}

/**
 * The error of f(x), as an uncertain zero. `dof` are those of its part that rests on the scatter of the standards. Whatever
 * is worked out from it has the `warnings`.
 */
export function curveError(
  calibration: Calibration,
  x: number,
  dof: number = scatterDof(calibration, x, NO_READING),
  warnings?: () => readonly Warning[],
): Uncertainty {
  const { id, furtherErrors } = calibration;
  const own = errorOf({
    source: id,
    group: id,
    dof,
    shape: 'normal',
    label: 'calibration',
    loadings: calibration.loadings(x),
    warnings,
  });
  return furtherErrors.reduce(
    (sum, error) =>
      sum.add(
        furtherError(
          id,
          error,
          error.curves.map((curve) => curve.evaluate(x)),
          dof,
        ),
      ),
    own,
  );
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
  warnings?: () => readonly Warning[],
): Uncertainty {
  return onNewOccasion(curveError(calibration, x, dof, warnings), calibration, x, dof, occasion);
}

/** The error of a reading, as an uncertain zero. */
export const readingError = (reading: UncertaintyLike): Uncertainty =>
  AbsUncertainty.from(reading).sub(reading.value);
