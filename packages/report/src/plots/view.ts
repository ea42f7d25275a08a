import type { Fit } from '@polycal/fit';
import { isNearDiagonal, sharesUnit } from '../words/same-unit.ts';
import { type Axis, LINEAR, logarithmicAxis, transformedAxis } from './axis.ts';

/** How a calibration is best shown. */
export interface View {
  /** The axis of the stimulus, in every plot. */
  readonly x: Axis;
  /** If that axis is logarithmic though the fit is not, the least stimulus above zero. */
  readonly lowest: number | undefined;
  /** Whether the correction is drawn in place of the curve. */
  readonly correction: boolean;
  /** Residuals are read-back errors in percent or in the unit of the stimulus, or else are divided by their uncertainties. */
  readonly residuals: 'percent' | 'unit' | 'weighted';
}

const TWO_DECADES = 100;

/** The least stimulus above zero, if the levels span two decades, and a third of them crowd into a tenth of a linear axis. */
function lowestOfCrowded({ standards, domain: [low, high] }: Fit): number | undefined {
  const levels = [...new Set(standards.x)];
  const lowest = levels.reduce((least, x) => (x > 0 ? Math.min(least, x) : least), Infinity);
  const crowded = levels.filter((x) => x <= high / 10).length;
  const isWide = low >= 0 && high >= TWO_DECADES * lowest && crowded >= Math.max(3, levels.length / 3);
  return isWide ? lowest : undefined;
}

export function viewOf(fit: Fit): View {
  const transform = fit.transforms.stimulus;
  const [low, high] = fit.domain;
  const lowest = transform ? undefined : lowestOfCrowded(fit);
  const correction = fit.annotations.tolerance !== undefined || (sharesUnit(fit) && isNearDiagonal(fit));
  const spansDecades = lowest !== undefined || (transform !== null && low > 0 && high >= TWO_DECADES * low);
  // Near a turning point, or where the response is the quantity of interest, a read-back would mislead.
  const readsBack = fit.monotonic && fit.transforms.response?.name !== 'reciprocal-kelvin';
  const logarithmic = lowest === undefined ? LINEAR : logarithmicAxis(low, high, lowest);
  return {
    x: transform ? transformedAxis(transform, fit.domain) : logarithmic,
    lowest,
    correction,
    residuals: correction ? 'unit' : spansDecades && readsBack ? 'percent' : 'weighted',
  };
}
