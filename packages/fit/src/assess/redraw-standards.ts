import { dot, type Random, semidefiniteFactor } from '@polycal/linalg/low-level';
import { normalVariate } from '@polycal/uncertainty/low-level';
import { type Data, isCorrelated, jointCovariance, type StatedErrors } from '../problem/data.ts';

function drawThrough(factor: readonly number[][], random: Random): number[] {
  const errors = factor[0].map(() => normalVariate(random));
  return factor.map((row) => dot(row, errors));
}

/** Returns a function that draws the errors of all the stimuli, followed by those of all the responses. */
export function errorSampler(data: Data, random: Random): () => number[] {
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
