import { dot, type Random, semidefiniteFactor } from '@polycal/linalg/low-level';
import { normalVariate } from '@polycal/uncertainty/low-level';
import type { Calibration } from '../curve/calibration.ts';
import { Inverse } from '../curve/inverse.ts';
import { type Data, isCorrelated, jointCovariance, type StatedErrors } from '../problem/data.ts';
import { solveDegrees } from '../solve/solve-degrees.ts';

function drawThrough(factor: readonly number[][], random: Random): number[] {
  const errors = factor[0].map(() => normalVariate(random));
  return factor.map((row) => dot(row, errors));
}

/** Returns a function that draws the errors of all the stimuli, followed by those of all the responses. */
function errorSampler(data: Data, random: Random): () => number[] {
  const { x, stimulusErrors, responseErrors, cross } = data;
  const m = x.length;
  if (cross && isCorrelated(data)) {
    const factor = semidefiniteFactor(jointCovariance(data), 2 * m);
    return () => drawThrough(factor, random);
  }
  const samplerOf = (errors: StatedErrors | undefined, otherwise: number): (() => number[]) => {
    const factor = errors?.matrix && semidefiniteFactor(errors.matrix, m);
    if (factor) return () => drawThrough(factor, random);
    return () =>
      Array.from(x, (_, i) =>
        errors || otherwise ? (errors?.u[i] ?? otherwise) * normalVariate(random) : 0,
      );
  };
  const [drawX, drawY] = [samplerOf(stimulusErrors, 0), samplerOf(responseErrors, stimulusErrors ? 0 : 1)];
  return () => {
    const [errorsX, errorsY] = [drawX(), drawY()];
    for (let i = 0; cross && stimulusErrors && responseErrors && i < m; i++) {
      const rho = cross.diagonal[i] / stimulusErrors.u[i] / responseErrors.u[i];
      if (rho)
        errorsY[i] =
          rho * (errorsX[i] / stimulusErrors.u[i]) * responseErrors.u[i] +
          Math.sqrt(Math.max(0, 1 - rho * rho)) * errorsY[i];
    }
    return errorsX.concat(errorsY);
  };
}

/** A curve fitted to redrawn standards, with the other errors of the scatter drawn too, and with `isNew` a new occasion. `inflation` scales all that rests on the scatter. */
export function curveSampler(
  calibration: Calibration,
  random: Random,
  isNew: boolean,
): (inflation: number) => Inverse | undefined {
  const { data, scale, series, parts } = calibration;
  const m = data.x.length;
  const drawErrors = errorSampler(data, random);
  const redrawn = { ...data, x: data.x.slice(), y: data.y.slice() };
  const further = [
    ...calibration.furtherErrors.flatMap(({ estimated, curves }) => (estimated ? curves : [])),
    ...(isNew ? calibration.newOccasion : []),
  ];
  return (inflation) => {
    const size = (scale ?? 1) * inflation;
    const errors = drawErrors();
    for (let i = 0; i < m; i++) {
      redrawn.x[i] = data.x[i] + size * errors[i];
      redrawn.y[i] = data.y[i] + size * errors[m + i];
    }
    for (const { variable, effects } of parts.sharedErrors) {
      const moved = variable === 'stimulus' ? redrawn.x : redrawn.y;
      const error = normalVariate(random);
      for (let i = 0; i < m; i++) moved[i] += error * effects[i];
    }
    const [refit] = solveDegrees(redrawn, parts.family, series.degree, series.degree);
    if (!refit.ok) return undefined;
    if (further.length === 0) return new Inverse(refit.value.series, refit.value.monotonic, data.yRange);
    const curve = further.reduce(
      (sum, error) => sum.add(error.scale(inflation * normalVariate(random))),
      refit.value.series,
    );
    return new Inverse(curve, curve.isMonotonic(), data.yRange);
  };
}
