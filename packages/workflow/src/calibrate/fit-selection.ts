import { type Fit, PolyCalError } from '@polycal/fit';
import type { StandardSelection } from '@polycal/table';
import { builderOf } from './builder.ts';
import type { CalibrationChoices } from './choices.ts';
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
    const message = error.message.replace('(--exclude)', `with --exclude ${row}`);
    throw new PolyCalError(error.code, `Line ${source.line} (row ${row}): ${message}`, {
      index: error.index,
    });
  }
}
