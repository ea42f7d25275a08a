import { varianceAt } from '../curve/further-errors.ts';
import { statementOf } from '../curve/parts.ts';
import { allocate } from '../problem/allocate.ts';
import { reweighted } from '../problem/data.ts';
import { levelsOf } from '../problem/levels.ts';
import { finalWhitening } from '../solve/linearise.ts';
import { undone } from '../transform/transform.ts';
import { calibrationOf, type Fit } from './fit.ts';

/** How readings scatter at one level, as standard deviations in the unit of the response. */
export interface Precision {
  /** The stimulus of the level. */
  readonly stimulus: number;
  /** The response that the curve gives there. */
  readonly response: number;
  /** That of readings on one occasion. */
  readonly repeatability: number;
  /** That of readings on different occasions. */
  readonly reproducibility: number;
}

/** The repeatability and the reproducibility at each level of a calibration over occasions, in ascending order. There are none for any other. */
export function precisionOf(fit: Fit): Precision[] {
  const { parts, series, newOccasion } = calibrationOf(fit);
  const { data, caution, occasions } = parts;
  if (!occasions) return [];
  const { sigma } = finalWhitening(
    caution?.uy ? reweighted(data, Float64Array.from(caution.uy)) : data,
    parts,
  );
  const { of, counts } = levelsOf(statementOf(parts).data.x);
  const variances = allocate(counts.length);
  const points = new Int32Array(counts.length);
  for (const [i, level] of of.entries()) {
    variances[level] += ((occasions.shared + occasions.own) * (sigma?.[i] ?? 1) ** 2) / counts[level];
    points[level] = i;
  }
  const transform = data.transforms?.response;
  return Array.from(points, (i, level) => {
    const response = undone(transform, series.evaluate(data.x[i]));
    const inUserUnit = (variance: number): number =>
      Math.sqrt(variance) / Math.abs(transform?.derivative(response) ?? 1);
    return {
      stimulus: fit.standards.x[i],
      response,
      repeatability: inUserUnit(variances[level]),
      reproducibility: inUserUnit(variances[level] + varianceAt(newOccasion, data.x[i])),
    };
  });
}
