import { dot, type Random, semidefiniteFactor } from '@polycal/linalg/low-level';
import { Series } from '@polycal/series';
import type { Operand } from '@polycal/uncertainty';
import { errorOf, normalVariate, targetOf, unitVariate } from '@polycal/uncertainty/low-level';
import type { Calibration } from '../curve/calibration.ts';
import { Inverse } from '../curve/inverse.ts';
import type { SharedError } from '../problem/data.ts';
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

/** What one trial has drawn, that the curve and the readings may both depend on. */
export interface Trial {
  /** The factor on all that rests on the scatter of the standards. */
  readonly inflation: number;
  /** The factor on the stimuli's own errors, if a reference estimated those. */
  readonly ofStimuli: number;
  /** For each shared error that comes from outside the calibration, its size in standard deviations. */
  readonly shared: readonly number[];
}

/** For each shared error, an uncertain number to draw it from, of unit variance. It is 0 for one that belongs to the calibration. */
export const linkedUnitErrors = ({ parts }: Calibration): Operand[] =>
  parts.sharedErrors.map(({ link, distribution: shape = 'normal', label }) => {
    if (!link) return 0;
    const loadings = Array.from({ length: link.index + 1 }, (_, k) => Number(k === link.index));
    return errorOf({
      source: targetOf(link.source),
      group: targetOf(link.group),
      dof: link.dof ?? Infinity,
      shape,
      label,
      loadings,
    });
  });

const sizeOf = ({ link, distribution = 'normal' }: SharedError, drawn: number, random: Random): number =>
  link ? drawn : unitVariate(distribution, random);

/** A calibration with no standards has its errors drawn as they were stated. */
function definedSampler(
  { series, factor, data, parts }: Calibration,
  random: Random,
): (trial: Trial) => Inverse {
  return ({ shared }) => {
    const errors = [
      ...factor.map((column) => [column, normalVariate(random)] as const),
      ...parts.sharedErrors.map((error, k) => [error.curve, sizeOf(error, shared[k], random)] as const),
    ];
    const curve = errors.reduce(
      (sum, [terms, size]) => sum.add(new Series(terms, series.domain).scale(size)),
      series,
    );
    return new Inverse(curve, curve.isMonotonic(), data.yRange);
  };
}

/** A curve fitted to redrawn standards, with the other errors of the scatter drawn too, and with `isNew` a new occasion. */
export function curveSampler(
  calibration: Calibration,
  random: Random,
  isNew: boolean,
): (trial: Trial) => Inverse | undefined {
  const { data, scale, series, parts } = calibration;
  if (parts.definition) return definedSampler(calibration, random);
  const m = data.x.length;
  const drawErrors = errorSampler(data, random);
  const redrawn = { ...data, x: data.x.slice(), y: data.y.slice(), linked: undefined };
  const further = [
    ...calibration.furtherErrors.flatMap(({ estimated, isInWeights, curves }) =>
      estimated && !isInWeights ? curves : [],
    ),
    ...(isNew ? calibration.newOccasion : []),
  ];
  return ({ inflation, ofStimuli, shared }) => {
    const size = (scale ?? 1) * inflation;
    const errors = drawErrors();
    for (let i = 0; i < m; i++) {
      redrawn.x[i] = data.x[i] + size * ofStimuli * errors[i];
      redrawn.y[i] = data.y[i] + size * errors[m + i];
    }
    for (const [k, error] of parts.sharedErrors.entries()) {
      const moved = error.variable === 'stimulus' ? redrawn.x : redrawn.y;
      const drawn = sizeOf(error, shared[k], random);
      for (let i = 0; i < m; i++) moved[i] += drawn * error.effects[i];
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
