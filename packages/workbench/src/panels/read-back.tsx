import { type Fit, type ReadBackRow, readBack } from '@polycal/fit';
import { limitsTable, readBackTable } from '@polycal/report';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { UseTick } from '../grid/grid-row.tsx';
import { toggled } from '../outcome/exclusions.ts';
import { useBench } from '../parts/bench.ts';
import { TableView } from '../parts/text-table.tsx';
import { isRearranged } from '../sheet/rearranged.ts';

const MOST_ROWS = 400;

/** The checks and the limits. The standards are here too where the grid cannot show them: for a plate or a saved calibration. */
export function ReadBackPanel({ fit }: { fit: Fit }): JSX.Element | null {
  const { outcome, update } = useBench();
  const { isSaved, table } = outcome;
  const onToggle = isSaved ? undefined : (row: number): void => update((work) => toggled(work, outcome, row));
  const { standards, excluded, checks } = useMemo(() => readBack(fit), [fit]);
  const all =
    isSaved || (table && isRearranged(table))
      ? [...standards, ...excluded].sort((a, b) => (a.row ?? 0) - (b.row ?? 0))
      : [];
  const tick = (i: number, text: string): JSX.Element | string =>
    onToggle ? (
      <UseTick row={all[i].row ?? 0} used={!excluded.includes(all[i])} onToggle={onToggle} />
    ) : (
      `${text}${excluded.includes(all[i]) ? ', excluded' : ''}`
    );
  const part = (title: string, rows: readonly ReadBackRow[], first?: typeof tick): JSX.Element | false =>
    rows.length > 0 && (
      <>
        <h2>{rows.length > MOST_ROWS ? `${title}: the first ${MOST_ROWS} of ${rows.length}` : title}</h2>
        <TableView label={title} table={readBackTable(fit, rows.slice(0, MOST_ROWS))} first={first} />
      </>
    );
  const limits = limitsTable(fit);
  if (all.length + checks.length === 0 && !limits) return null;
  return (
    <section>
      {part('Read back', all, tick)}
      {part('Checks', checks)}
      {limits && <h2>Limits</h2>}
      {limits && <TableView label="Limits" table={limits} />}
    </section>
  );
}
