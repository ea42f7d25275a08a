import { AbsUncertainty, type UncertaintyLike } from '@polycal/uncertainty';
import { rescaledInputs, sharedInput } from '@polycal/uncertainty/low-level';
import type { Calibration } from '../curve/calibration.ts';
import { PolyCalError } from '../outcome/error.ts';
import { shownAs } from '../transform/transform.ts';
import { requireKnownScatter, scatterDof } from './own-scatter.ts';

/** How much one reading scatters, where the calibration cannot say. Give at most one. */
export interface ScatterOptions {
  /** The reading's weight, on the scale of the calibration's weights (1/u² under an estimated scale). */
  readonly weight?: number;
  /** The standard uncertainty of one reading. */
  readonly uncertainty?: number;
}

/**
 * The options as the fitted response takes them, whose errors are `factor` times the user's. Where the standards showed their
 * stated uncertainties to be too small, that of a reading becomes its weight, so that it is enlarged as theirs were.
 */
export function scatterInward(
  { parts, scatter }: Calibration,
  { weight, uncertainty }: ScatterOptions,
  factor: number,
): ScatterOptions {
  if (
    scatter.enlargesStated &&
    weight === undefined &&
    uncertainty !== undefined &&
    uncertainty > 0 &&
    uncertainty < Infinity
  )
    return { weight: (uncertainty * factor) ** -2 };
  if (factor === 1) return { weight, uncertainty };
  return {
    // Unknown scatter is equal in the transformed response, so a weight beside it is of that already.
    weight: weight && parts.data.responseErrors ? weight / factor ** 2 : weight,
    uncertainty: uncertainty && uncertainty * factor,
  };
}

/**
 * An uncertain response at the stimulus x, enlarged as the stated uncertainties of the standards were. It keeps its inputs. There is none
 * for the result of a calibration, whose uncertainty nobody stated.
 */
export function enlargedReading(
  calibration: Calibration,
  x: number,
  reading: UncertaintyLike,
): UncertaintyLike | undefined {
  if (!calibration.scatter.enlargesStated || reading.uncertainty === 0) return undefined;
  const scatter = calibration.scatter.ofMean(reading.uncertainty ** -2, 1);
  const dof = scatterDof(calibration, x, scatter);
  return rescaledInputs(reading, {
    factor: scatter.uncertainty / reading.uncertainty,
    group: calibration.id,
    dof,
  });
}

/** Checks the options, and gives the mean y of `count` readings as an uncertain number once its stimulus x is known. */
export function meanReading(
  calibration: Calibration,
  count: number,
  { weight, uncertainty }: ScatterOptions,
): (x: number, y: number) => UncertaintyLike {
  const { scale } = calibration;
  const { transforms } = calibration.data;
  if (weight !== undefined && (uncertainty !== undefined || scale === null)) {
    const why =
      scale === null
        ? 'A weight needs a calibration with an estimated scale'
        : 'A weight and an uncertainty were both given';
    throw new PolyCalError('INVALID_UNCERTAINTY', `${why}. Give the uncertainty alone.`);
  }
  if (uncertainty !== undefined) {
    const u = new AbsUncertainty(0, uncertainty).uncertainty / Math.sqrt(count);
    return (_, y) => new AbsUncertainty(y, u, { label: 'reading' });
  }
  if (weight === undefined) requireKnownScatter(calibration);
  return (x, y) => {
    const w = weight ?? calibration.scatter.law.weightAt(x, y);
    if (!(w > 0 && w < Infinity)) {
      throw new PolyCalError(
        'INVALID_UNCERTAINTY',
        `The weight of reading ${shownAs(transforms?.response, y)} (stimulus ${shownAs(transforms?.stimulus, x)}) is ${w}. Give a weight above 0, or the reading's uncertainty.`,
      );
    }
    const scatter = calibration.scatter.ofMean(w, count);
    return sharedInput(y, {
      group: calibration.id,
      dof: scatterDof(calibration, x, scatter),
      label: 'reading',
      loadings: [scatter.uncertainty],
    });
  };
}
