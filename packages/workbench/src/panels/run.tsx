import { hasManyGroups, type RunEntry, runTable } from '@polycal/report';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Item } from '../outcome/outcome.ts';
import type { Level, Standing } from '../outcome/standing.ts';
import { standingOf } from '../outcome/standing.ts';
import { useBench } from '../parts/bench.ts';
import { TableView } from '../parts/text-table.tsx';

export const entryOf = ({ group, fit, samples, problem }: Item): RunEntry =>
  fit ? { group, fit, samples } : { group, problem: problem?.message ?? '' };

const SIGNS: Record<Level, string> = { good: '✓', caution: '!', bad: '✕' };

const URGENCY: readonly Level[] = ['bad', 'caution', 'good'];

/** Among many analytes, those that need attention come first. */
function inOrderShown(all: readonly Item[]): { items: Item[]; standings: Standing[] } {
  const lines = all.map((item) => ({ item, standing: standingOf(item) }));
  if (hasManyGroups(all))
    lines.sort((a, b) => URGENCY.indexOf(a.standing.level) - URGENCY.indexOf(b.standing.level));
  return { items: lines.map(({ item }) => item), standings: lines.map(({ standing }) => standing) };
}

/** A line for each analyte, with all that needs attention in it and a button that shows it. Its figures are folded away. */
export function RunPanel({ shown, onShow }: { shown: string; onShow: (group: string) => void }): JSX.Element {
  const all = useBench().outcome.items;
  const { items, standings } = useMemo(() => inOrderShown(all), [all]);
  const figures = useMemo(() => runTable(items.map(entryOf)), [items]);
  const rows = items.map(({ group, fit }, i) => [
    group,
    String(fit?.degree ?? '–'),
    `${SIGNS[standings[i].level]} ${standings[i].marks.join('; ') || 'no fault found'}`,
  ]);
  const levelOf = (i: number): Level => standings[i].level;
  const button = (i: number, text: string): JSX.Element => (
    <button type="button" aria-pressed={items[i].group === shown} onClick={() => onShow(items[i].group)}>
      {text}
    </button>
  );
  return (
    <section>
      <h2>Analytes</h2>
      <TableView
        label="Analytes"
        table={{ head: ['Group', 'Degree', 'Verdict'], rows, wordy: [0, 2] }}
        first={button}
        levelOf={levelOf}
      />
      <details>
        <summary>Slopes, offsets and other figures</summary>
        <TableView label="Figures of the analytes" table={figures} levelOf={levelOf} />
      </details>
    </section>
  );
}
