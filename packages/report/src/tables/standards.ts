import type { CalibrationJSON, Fit, ReadBackRow } from '@polycal/fit';
import { pointScale, responseUncertaintyOf } from '../words/scatter.ts';
import { oneLine, type Quantity, rounded, roundedTo } from '../words/wording.ts';
import { type Column, tableOf } from './columns.ts';
import { readBackColumns, statedColumns } from './read-back.ts';
import type { TextTable } from './text-table.ts';

/** The standard uncertainties that the user gave. A cautious fit keeps those of the responses only in its saved form. */
function statedUncertainties(
  fit: Fit,
  quantity: Quantity,
  saved: CalibrationJSON | undefined,
): readonly number[] | null {
  if (!['independent', 'correlated'].includes(fit.assumptions[quantity])) return null;
  if (quantity === 'stimulus') return fit.standards.ux;
  if (!fit.assumptions.cautious) return fit.standards.uy;
  return saved?.data.uy ?? saved?.data.covY?.map((row, i) => Math.sqrt(row[i])) ?? null;
}

const LETTERS = { stimulus: 'x', response: 'y' };

/** All that was stated of the standards at `indices`, or nothing if no uncertainty was. */
export function statedTable(
  fit: Fit,
  standards: readonly ReadBackRow[],
  indices: readonly number[],
  saved: CalibrationJSON | undefined,
): TextTable | undefined {
  const column = (head: string, values: readonly number[]): Column<ReadBackRow> => ({
    head,
    cell: (_, k) => rounded(values[indices[k]], 4),
  });
  const own = (['stimulus', 'response'] as const).flatMap((quantity) => {
    const values = statedUncertainties(fit, quantity, saved);
    return values ? [column(`u(${LETTERS[quantity]})`, values)] : [];
  });
  const shared = (saved?.sharedErrors ?? []).flatMap(({ variable, effects, label, link }) =>
    link
      ? []
      : column(`${label === undefined ? 'Shared' : `${oneLine(label)}:`} u(${LETTERS[variable]})`, effects),
  );
  // The errors of a reference have no meaning one by one, so they are shown as one.
  const linked = saved?.sharedErrors?.filter(({ link, variable }) => link && variable === 'stimulus') ?? [];
  if (linked.length > 0)
    shared.push(
      column(
        'From references: u(x)',
        fit.standards.x.map((_, i) => Math.hypot(...linked.map(({ effects }) => effects[i]))),
      ),
    );
  if (own.length + shared.length === 0) return undefined;
  const rows = indices.map((i) => standards[i]);
  return {
    ...tableOf([...statedColumns(fit, rows), ...own, ...shared], rows),
    note: 'These are standard uncertainties, in the units of x and y, before any scale was estimated.',
  };
}

/** The standards at `indices` read back, each with the uncertainty of a sample read like it, and its weighted residual. */
export function standardsTable(
  fit: Fit,
  standards: readonly ReadBackRow[],
  indices: readonly number[],
): TextTable {
  const rows = indices.map((i) => standards[i]);
  const { weightedResiduals } = fit.diagnostics();
  const scale = pointScale(fit);
  const { uncertainties } = fit.stimulusBatch(
    indices.map((i) => fit.standards.y[i]),
    indices.map((i) => responseUncertaintyOf(fit, i)),
    { extrapolate: true },
  );
  return tableOf<ReadBackRow>(
    [
      ...statedColumns(fit, rows),
      ...readBackColumns(fit, rows),
      { head: 'Standard uncertainty', cell: (_, k) => roundedTo(uncertainties[k], uncertainties[k]) },
      {
        head: 'Weighted residual',
        cell: (_, k) => (scale > 0 ? roundedTo(weightedResiduals[indices[k]] / scale, 1, 3) : '–'),
      },
    ],
    rows,
  );
}
