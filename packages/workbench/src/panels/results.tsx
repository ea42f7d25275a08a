import type { Fit } from '@polycal/fit';
import { remarksOn, reportedTable, titleOf } from '@polycal/report';
import { sampleCells } from '@polycal/workflow';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { controlsIn } from '../advice/controls.ts';
import type { Item, Labelled } from '../outcome/outcome.ts';
import { readingsOf, typedFor } from '../outcome/readings.ts';
import { useBench } from '../parts/bench.ts';
import { Controls, Field, Select } from '../parts/fields.tsx';
import { Message } from '../parts/message.tsx';
import { TableView } from '../parts/text-table.tsx';
import type { Typed } from '../work/work.ts';
import { ResultsOut } from './results-out.tsx';

const MOST_RESULTS = 500;
const MOST_REMARKS = 10;

interface ResultsProps {
  readonly fit: Fit;
  readonly wanted: Typed['wanted'];
  readonly label: string;
  readonly first: string;
  readonly results: readonly Labelled[];
}

function Results({ fit, wanted, label, first, results }: ResultsProps): JSX.Element {
  const table = reportedTable(fit, wanted, first, results.slice(0, MOST_RESULTS), fit.annotations.coverage);
  const remarks = remarksOn(results);
  const shown = remarks.filter(({ kind }, i) => kind === 'note' || i < MOST_REMARKS);
  return (
    <>
      <TableView label={label} table={table} />
      {results.length > MOST_RESULTS && (
        <p class="note">
          The first {MOST_RESULTS} of {results.length} are shown. All are copied and downloaded.
        </p>
      )}
      {shown.map((remark, i) => (
        <Message key={i} kind={remark.kind} said={remark} />
      ))}
      {shown.length < remarks.length && (
        <p class="note">{remarks.length - shown.length} more are marked in the table.</p>
      )}
    </>
  );
}

export function SamplesPanel({ fit, samples }: { fit: Fit; samples: readonly Labelled[] }): JSX.Element {
  const { items } = useBench().outcome;
  const all = items.flatMap((item) => (item.fit ? [{ fit: item.fit, samples: item.samples }] : []));
  return (
    <section>
      <h2>Samples</h2>
      <Results fit={fit} wanted="stimulus" label="Samples" first="Sample" results={samples} />
      <ResultsOut name="samples" cells={() => sampleCells(all)} />
      {all.length > 1 && <p class="note">These give the samples of every analyte.</p>}
    </section>
  );
}

/** The panel of typed readings. It stays while there is no fit, since its own controls may be what is wrong. */
export function ReadingsPanel({ item: { group, fit } }: { item: Item }): JSX.Element {
  const { work, outcome, update } = useBench();
  const typed = typedFor(work, group);
  const { wanted } = typed;
  const results = useMemo(() => (fit ? readingsOf(fit, typed, outcome).results : []), [fit, typed]);
  const set = (changes: Partial<Typed>): void =>
    update((old) => ({ ...old, readings: { ...old.readings, [group]: { ...typed, ...changes } } }), {
      name: `readings of ${group}`,
    });
  const [stimulus, response] = (['stimulus', 'response'] as const).map((quantity) =>
    fit ? titleOf(fit, quantity) : quantity,
  );
  return (
    <section>
      <h2>Readings</h2>
      <Field id="wanted" label="Convert">
        <Select
          id="wanted"
          value={wanted}
          options={[
            ['stimulus', `${response} to ${stimulus}`],
            ['response', `${stimulus} to ${response}`],
          ]}
          onChange={(value) => set({ wanted: value as Typed['wanted'] })}
        />
      </Field>
      <Controls controls={controlsIn('results')} />
      <textarea
        aria-label="Readings"
        rows={3}
        placeholder="One on each line, such as 0.7 or 0.7 +- 0.004. A column of labels may come first."
        value={typed.text}
        onInput={(event) => set({ text: event.currentTarget.value })}
      />
      {fit && results.length > 0 && (
        <Results fit={fit} wanted={wanted} label="Converted readings" first="Label" results={results} />
      )}
      {fit && results.length > 0 && (
        <ResultsOut name="readings" cells={() => sampleCells([{ fit, samples: results }], wanted)} />
      )}
    </section>
  );
}
