import type { Fit } from '@polycal/fit';
import { describeColumn } from '@polycal/table';
import { influenceOfGroups, isRejected } from './doubts.ts';
import type { Move } from './move.ts';
import type { Changes, Trial } from './trial.ts';

/** Groups that differ by this part of the range of the responses are different things, and not occasions of one. */
const APART = 0.2;

/** Groups that the residuals follow are occasions, or else need curves of their own. */
export function structureMove(trial: Trial): Move | undefined {
  const finding = influenceOfGroups(trial);
  if (!finding || (trial.given.choices.occasion !== undefined && !finding.column)) return undefined;
  const { column, size } = finding;
  if (!column)
    return {
      kind: 'structure',
      changes: { occasion: 'columns' },
      words: ['take each replicate column as an occasion'],
    };
  const { reference = String(column.index + 1) } = column;
  const [low, high] = trial.fit.responseRange;
  return size > APART * (high - low) || trial.given.choices.occasion !== undefined
    ? {
        kind: 'structure',
        changes: { by: [reference] },
        words: [`fit each group in ${describeColumn(column)} apart`],
      }
    : {
        kind: 'structure',
        changes: { occasion: reference },
        words: [`take each group in ${describeColumn(column)} as an occasion`],
      };
}

/** What takes away weights or stated uncertainties, if the standards deny the shape that those give their scatter. */
export function freeingScatter({ warnings }: Fit): Changes {
  const [remedy] = warnings.find(({ code }) => code === 'UNEQUAL_SCATTER')?.remedies ?? [];
  return Object.fromEntries(Object.entries(remedy?.method ?? {}).filter(([flag]) => flag !== 'cautious'));
}

const RULES = ['1/x^2', '1/x'];

/** The other accounts of the scatter to try. A cautious fit comes first, since its intervals hold whichever is true. */
export function scatterMoves({ fit, given: { choices, selection } }: Trial): Move[] {
  const cautious: Move = {
    kind: 'scatter',
    changes: { ...freeingScatter(fit), cautious: true, score: null },
    words: ['fit cautiously'],
  };
  const canWeight = !choices.weights && !selection.roles.uy && !choices.cautious && isRejected(fit);
  return [
    ...(choices.cautious ? [] : [cautious]),
    ...(canWeight ? RULES : []).map(
      (weights): Move => ({ kind: 'scatter', changes: { weights }, words: [`weight by ${weights}`] }),
    ),
  ];
}
