import { fPValue } from '@polycal/uncertainty';
import type { Calibration } from '../curve/calibration.ts';
import { isCorrelated } from '../problem/data.ts';
import { levelsOf } from '../problem/levels.ts';
import { responseWhitening } from '../solve/whitening.ts';
import { withinLevels } from '../solve/within-levels.ts';

/** The F test of the curve's misfit against the scatter of replicates. */
export interface LackOfFit {
  /** The mean square of the levels' misfit over that of the replicates. About 1 for a model that fits. */
  readonly f: number;
  /** The degrees of freedom of the misfit: levels less free parameters. */
  readonly numeratorDof: number;
  /** The degrees of freedom of the replicates: points less levels. */
  readonly denominatorDof: number;
  /** The probability of so large an `f` if the model is right. Below 0.01 it is warned of. */
  readonly pValue: number;
}

export function lackOfFit({ dof, data, parts: { chiSquare } }: Calibration): LackOfFit | null {
  if (data.stimulusErrors || isCorrelated(data)) return null;
  const levels = levelsOf(data.x);
  const denominatorDof = data.x.length - levels.stimuli.length;
  const numeratorDof = dof - denominatorDof;
  if (denominatorDof < 1 || numeratorDof < 1) return null;
  const pureError = withinLevels(data.y, levels, responseWhitening(data));
  if (!(pureError > 0)) return null;
  const f = Math.max(0, chiSquare - pureError) / numeratorDof / (pureError / denominatorDof);
  return { f, numeratorDof, denominatorDof, pValue: fPValue(f, numeratorDof, denominatorDof) };
}
