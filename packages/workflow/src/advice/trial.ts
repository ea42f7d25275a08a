import type { Remedy } from '@polycal/fit';
import { type Fit, PolyCalError } from '@polycal/fit';
import type { StandardSelection } from '@polycal/table';
import { findColumn } from '@polycal/table';
import { runAnnotations } from '../fitting/annotations.ts';
import type { Assessed, Case } from '../fitting/assess.ts';
import { assess } from '../fitting/assess.ts';
import { fitSelection } from '../fitting/fit-selection.ts';
import { checkFlags } from '../method/check-flags.ts';
import { remediesOver } from '../method/remedies.ts';
import { toChoices } from '../method/to-choices.ts';
import type { CalibrationChoices } from '../options/choices.ts';
import { OPTIONS } from '../options/options.ts';

/** A fit that was made and judged to try some options. */
export interface Trial extends Assessed {
  readonly given: Case;
}

export type Changes = Remedy['method'];

function choicesWith(choices: CalibrationChoices, changes: Changes): CalibrationChoices {
  const entries = Object.entries(OPTIONS).flatMap(([name, { flag }]): [string, unknown][] => {
    const value = changes[flag];
    if (value === undefined) return [];
    return value === null
      ? [[flag === 'through-origin' ? 'through' : name, undefined]]
      : Object.entries(toChoices({ [flag]: value }, {}));
  });
  return { ...choices, ...Object.fromEntries(entries) };
}

/** The selection as it would be made again under some changes, without reading the table again. */
function selectionWith({ table, selection }: Case, { exclude, occasion, uy }: Changes): StandardSelection {
  const rows = new Set([exclude ?? []].flat());
  const roles = {
    ...selection.roles,
    ...(uy === 'none' && { uy: undefined }),
    ...(typeof occasion === 'string' &&
      occasion !== 'columns' && { occasion: findColumn(table.columns, occasion) }),
  };
  const points =
    rows.size > 0
      ? selection.points.map((point) => (rows.has(String(point.row)) ? { ...point, excluded: true } : point))
      : selection.points;
  return { ...selection, roles, points };
}

/** A case with some options laid over its own. `exclude` holds the numbers of further rows. */
export function changed(given: Case, changes: Changes): Case {
  const [{ method } = { method: {} }] = remediesOver(given.flags, [{ method: changes, reason: '' }]);
  return {
    ...given,
    selection: selectionWith(given, changes),
    choices: choicesWith(given.choices, method),
    flags: checkFlags({ ...given.flags, ...method }),
  };
}

/** What some work gives, or `undefined` if the standards do not allow it. */
export function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof PolyCalError) return undefined;
    throw error;
  }
}

/** The fit of a case, with nothing judged. */
export const bareFit = ({ selection, choices, matrices }: Case): Fit | undefined =>
  ifPossible(() => fitSelection(selection, choices, matrices));

/** The fit of a case, judged as any other. */
export function trialOf(given: Case): Trial | undefined {
  const fit = bareFit(given);
  return (
    fit && ifPossible(() => ({ given, ...assess(fit.annotate(runAnnotations(given.selection)), given) }))
  );
}
