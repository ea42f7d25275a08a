import { type Fit, PolyCalError, type Provenance, type Sample } from '@polycal/fit';
import type { StandardSelection } from '@polycal/table';
import { builderOf } from './builder.ts';
import type { CalibrationChoices } from './choices.ts';
import type { Matrices } from './matrices.ts';

/** Only a cell in the standards' own column is scaled with that column. */
function samplesOf({ roles, samples }: StandardSelection, { scale }: Fit): readonly Sample[] {
  if (scale === null || (roles.u?.column && roles.u.column === roles.uy?.column)) return samples;
  return samples.map(({ label, readings, uncertainty }) => ({
    label,
    readings,
    unscaledUncertainty: uncertainty,
  }));
}

/** Fits the selected standards, and keeps with the fit all that its report needs. An error about a point names its line. */
export function fitSelection(
  selection: StandardSelection,
  choices: CalibrationChoices,
  provenance: Provenance,
  matrices: Matrices,
): Fit {
  const { roles, points, notes, warnings } = selection;
  const used = points.filter(({ excluded }) => !excluded);
  let fit: Fit;
  try {
    const problem = builderOf(selection, used, matrices, choices).build();
    fit =
      choices.degree === undefined ? problem.solve(choices.maxDegree) : problem.solveDegree(choices.degree);
  } catch (error) {
    if (!(error instanceof PolyCalError) || error.index === undefined) throw error;
    const { source, row } = used[error.index];
    const message = error.message.replace('(--exclude)', `with --exclude ${row}`);
    throw new PolyCalError(error.code, `Line ${source.line} (row ${row}): ${message}`, {
      index: error.index,
    });
  }
  const [response] = roles.y;
  return fit.annotate({
    stimulus: { name: roles.x.name || undefined, unit: roles.x.unit },
    response: { name: (roles.y.length === 1 && response.name) || undefined, unit: response.unit },
    labels: roles.label && used.map(({ label }) => label),
    rows: used.map(({ row }) => row),
    excluded: points
      .filter(({ excluded }) => excluded)
      .map(({ x, y, row, label }) => ({ x, y, row, label: label || undefined })),
    samples: samplesOf(selection, fit),
    provenance: { ...provenance, notes: [...warnings, ...notes] },
  });
}
