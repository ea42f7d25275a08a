import type { Fit } from '@polycal/fit';
import { budgetTable, remarksOn, reportedTable } from '@polycal/report';
import { sampleCells } from '@polycal/workflow';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Labelled } from '../outcome/outcome.ts';
import { levelOfResult, verdictOnResults } from '../outcome/standing.ts';
import { useBench } from '../parts/bench.ts';
import { Message } from '../parts/message.tsx';
import { TableView } from '../parts/text-table.tsx';
import { VerdictBox } from '../parts/verdict-box.tsx';
import type { Typed } from '../work/work.ts';
import { ResultsOut } from './results-out.tsx';

export const MOST_RESULTS = 500;
const MOST_REMARKS = 10;

export const NotAllShown = ({ count }: { count: number }): JSX.Element | null =>
  count > MOST_RESULTS ? (
    <p class="note">
      The first {MOST_RESULTS} of {count} are shown. All are copied and downloaded.
    </p>
  ) : null;

interface ResultsProps {
  readonly fit: Fit;
  readonly wanted: Typed['wanted'];
  readonly label: string;
  readonly first: string;
  readonly results: readonly Labelled[];
}

/** A table of results, with their verdict and all that must be said of them. The label of each is a button for its budget. */
export function Results({ fit, wanted, label, first, results }: ResultsProps): JSX.Element {
  const table = reportedTable(fit, wanted, first, results.slice(0, MOST_RESULTS), fit.annotations.coverage);
  const remarks = remarksOn(results);
  const shown = remarks.filter(({ kind }, i) => kind === 'note' || i < MOST_REMARKS);
  const verdict = verdictOnResults(fit, results);
  const [chosen, choose] = useState<{ index: number; label: string }>();
  const isChosen = (i: number): boolean => chosen?.index === i && chosen.label === results[i]?.[0];
  const budget = chosen && isChosen(chosen.index) && budgetTable(fit, results[chosen.index][1]);
  const button = (i: number, text: string): JSX.Element | string =>
    results[i][1].estimate ? (
      <button
        type="button"
        class="link"
        aria-pressed={isChosen(i)}
        onClick={() => choose(isChosen(i) ? undefined : { index: i, label: results[i][0] })}
      >
        {text}
      </button>
    ) : (
      text
    );
  return (
    <>
      {verdict && <VerdictBox verdict={verdict} />}
      <TableView
        label={label}
        table={{ ...table, note: `${table.note} Click a name for its budget.` }}
        first={button}
        levelOf={(i) => levelOfResult(results[i])}
      />
      {budget && <h3>Budget of {chosen.label}</h3>}
      {budget && <TableView label={`Budget of ${chosen.label}`} table={budget} />}
      <NotAllShown count={results.length} />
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
      <ResultsOut name="samples" of={items} cells={() => sampleCells(all)} />
      {all.length > 1 && <p class="note">These give the samples of every analyte.</p>}
    </section>
  );
}
