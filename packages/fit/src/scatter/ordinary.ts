import type { Data } from '../problem/data.ts';
import { statedLaw } from './laws.ts';
import type { ScatterModel } from './model.ts';

/** The scatter of an ordinary fit: readings are independent, and one scale, √(χ²/dof), serves them all unless uncertainties were stated. */
export function ordinaryScatter(data: Data, chiSquare: number, residualDof: number): ScatterModel {
  const scale = data.estimated ? Math.sqrt(chiSquare / residualDof) : null;
  const dof = scale === null ? Infinity : residualDof;
  return {
    data,
    scale,
    dof,
    law: statedLaw(data),
    size: { shared: 0, own: (scale ?? 0) ** 2 },
    errors: [],
    newOccasion: [],
    isUniform: true,
    enlargesStated: false,
    ofMean: (weight, count) => ({
      uncertainty: (scale ?? 0) / Math.sqrt(count * weight),
      within: 0,
      isNew: true,
    }),
    dofAt: () => dof,
  };
}
