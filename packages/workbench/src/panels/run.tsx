import { type RunEntry, runTable } from '@polycal/report';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Item } from '../outcome/outcome.ts';
import { useBench } from '../parts/bench.ts';
import { TableView } from '../parts/text-table.tsx';

export const entryOf = ({ group, fit, samples, problem }: Item): RunEntry =>
  fit ? { group, fit, samples } : { group, problem: problem?.message ?? '' };

/** A line for each analyte, with a button that shows it. */
export function RunPanel({ shown, onShow }: { shown: string; onShow: (group: string) => void }): JSX.Element {
  const { items } = useBench().outcome;
  const table = useMemo(() => runTable(items.map(entryOf)), [items]);
  const button = (i: number, text: string): JSX.Element => (
    <button type="button" aria-pressed={items[i].group === shown} onClick={() => onShow(items[i].group)}>
      {text}
    </button>
  );
  return (
    <section>
      <h2>Analytes</h2>
      <TableView label="Analytes" table={table} first={button} />
    </section>
  );
}
