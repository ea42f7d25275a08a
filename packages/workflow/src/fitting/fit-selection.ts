import { type Fit, PolyCalError } from '@polycal/fit';
import type { StandardSelection } from '@polycal/table';
import { exclusionOf } from '../method/remedies.ts';
import type { CalibrationChoices } from '../options/choices.ts';
import { builderOf } from './builder.ts';
import type { Matrices } from './matrices.ts';

/** Fits the selected standards. An error about a point names its line. */
export function fitSelection(
  selection: StandardSelection,
  choices: CalibrationChoices,
  matrices: Matrices,
): Fit {
  const used = selection.points.filter(({ excluded }) => !excluded);
  try {
    const problem = builderOf(selection, used, matrices, choices).build();
    return choices.degree === undefined
      ? problem.solve(choices.maxDegree)
      : problem.solveDegree(choices.degree);
  } catch (error) {
    if (!(error instanceof PolyCalError) || error.index === undefined) throw error;
    const { source, row } = used[error.index];
    const excludable = error.code === 'OUT_OF_RANGE' || error.code === 'INVALID_UNCERTAINTY';
    throw new PolyCalError(error.code, `Line ${source.line} (row ${row}): ${error.message}`, {
      index: error.index,
      remedies: [
        ...(excludable ? [exclusionOf(row, 'The standard can be left out.')] : []),
        ...error.remedies,
      ],
    });
  }
}
