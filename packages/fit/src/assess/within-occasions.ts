import { type Calibration, calibrationFrom } from '../curve/calibration.ts';
import { onMeanCurve } from '../occasions/own-curves.ts';
import { reweighted } from '../problem/data.ts';
import { stepsOfEach } from '../problem/resolution.ts';
import { linearise } from '../solve/linearise.ts';
import { solveDegrees } from '../solve/solve-degrees.ts';

/**
 * For a fit over occasions, an ordinary fit of the same standards with the differences between the occasions taken
 * out. Outliers, and scatter that grows, are looked for there. Any other calibration is returned as it is.
 */
export function withinOccasions(calibration: Calibration): Calibration {
  const { parts, data: weighted, series } = calibration;
  if (!parts.occasions) return calibration;
  const { family, constraint, caution, factor } = parts;
  const y = onMeanCurve(weighted, linearise(weighted, parts), factor);
  const stated = caution?.uy ? reweighted(parts.data, Float64Array.from(caution.uy)) : parts.data;
  const data = { ...stated, y, steps: stepsOfEach(stated), estimated: true };
  const [refit] = solveDegrees(data, family, series.degree, series.degree);
  return refit.ok && refit.value.dof > 0 && !refit.value.exact
    ? calibrationFrom({ data, family, constraint, caution: undefined }, [], refit.value)
    : calibration;
}
