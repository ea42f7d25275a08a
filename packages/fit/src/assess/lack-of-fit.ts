import { fPValue } from '@polycal/uncertainty';
import type { Calibration } from '../curve/calibration.ts';
import { isCorrelated } from '../problem/data.ts';

/** The F test of the curve's misfit against the scatter of replicates. */
export interface LackOfFit {
  /** The mean square of the levels' misfit over that of the replicates. About 1 for a model that fits. */
  readonly f: number;
  /** Levels less free parameters: those of the misfit. */
  readonly numeratorDof: number;
  /** Points less levels: those of the replicates. */
  readonly denominatorDof: number;
  /** The probability of so large an `f` if the model is right. Below 0.01 it is warned of. */
  readonly pValue: number;
}

export function lackOfFit({ dof, parts: { data, chiSquare } }: Calibration): LackOfFit | null {
  if (data.stimulusErrors || isCorrelated(data)) return null;
  const { x, y } = data;
  const levels = x.toSorted().filter((value, i, all) => i === 0 || value !== all[i - 1]);
  const denominatorDof = x.length - levels.length;
  const numeratorDof = dof - denominatorDof;
  if (denominatorDof < 1 || numeratorDof < 1) return null;
  const [weights, means] = [new Float64Array(levels.length), new Float64Array(levels.length)];
  let pureError = 0;
  for (let i = 0; i < x.length; i++) {
    let level = 0;
    for (let step = 2 ** Math.floor(Math.log2(levels.length)); step >= 1; step /= 2)
      if (levels[level + step] <= x[i]) level += step;
    const weight = data.responseErrors ? data.responseErrors.u[i] ** -2 : 1;
    const deviation = y[i] - means[level];
    weights[level] += weight;
    means[level] += deviation * (weight / weights[level]);
    pureError += weight * deviation * (y[i] - means[level]);
  }
  if (!(pureError > 0)) return null;
  const f = Math.max(0, chiSquare - pureError) / numeratorDof / (pureError / denominatorDof);
  return { f, numeratorDof, denominatorDof, pValue: fPValue(f, numeratorDof, denominatorDof) };
}
