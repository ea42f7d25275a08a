import type { Stated } from '@polycal/fit';
import { type Fit, PolyCalError, type ProblemBuilder } from '@polycal/fit';
import type { StandardSelection } from '@polycal/table';
import { exclusionOf } from '../method/remedies.ts';
import type { CalibrationChoices } from '../options/choices.ts';
import { builderOf } from './builder.ts';
import type { Probe } from './lift-to-certificate.ts';
import { liftedToCertificate } from './lift-to-certificate.ts';
import type { Matrices } from './matrices.ts';

/** Fits the selected standards. An error about a point names its line. */
export function fitSelection(
  selection: StandardSelection,
  choices: CalibrationChoices,
  matrices: Matrices,
): Fit {
  const used = selection.points.filter(({ excluded }) => !excluded);
  const solved = (builder: ProblemBuilder<Stated, Stated>): Fit =>
    choices.degree === undefined
      ? builder.build().solve(choices.maxDegree)
      : builder.build().solveDegree(choices.degree);
  const probe: Probe = (variable, errors) => {
    const bare = builderOf(
      { ...selection, roles: { ...selection.roles, sharedUx: [], sharedUy: [] } },
      used,
      matrices,
      choices,
    );
    return solved(
      errors.reduce(
        (builder, effects) =>
          variable === 'stimulus'
            ? builder.withIndependentSharedError(effects)
            : builder.withDependentSharedError(effects),
        bare,
      ),
    );
  };
  try {
    return solved(builderOf(selection, liftedToCertificate(selection.roles, used, probe), matrices, choices));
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
