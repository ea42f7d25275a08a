import type { Fit } from '@polycal/fit';
import { titleOf } from '@polycal/report';
import { sampleCells } from '@polycal/workflow';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { controlsIn } from '../advice/controls.ts';
import type { Item } from '../outcome/outcome.ts';
import { columnsOfFormula, readingsOf, typedFor } from '../outcome/readings.ts';
import { useBench } from '../parts/bench.ts';
import { Controls, Field, Folded, Select } from '../parts/fields.tsx';
import type { Said } from '../parts/message.tsx';
import { Message } from '../parts/message.tsx';
import type { Typed } from '../work/work.ts';
import { subjectOf } from '../work/work.ts';
import { Results } from './results.tsx';
import { ResultsOut } from './results-out.tsx';

function withoutFormula(fit: Fit): Said | false {
  const columns = columnsOfFormula(fit).join(', ');
  return (
    columns !== '' && {
      message: `These results are without the formula, and are not judged: it needs ${columns} from a sample's row. Add the readings to the table, or give those quantities.`,
    }
  );
}

/** A saved calibration has no table to show which mark its laboratory uses. */
const DECIMAL = controlsIn('reading').filter(({ flag }) => flag === 'decimal');

/** The panel of typed readings. It stays while there is no fit, since its own controls may be what is wrong. */
export function ReadingsPanel({ item: { group, fit } }: { item: Item }): JSX.Element {
  const { work, outcome, update } = useBench();
  const typed = typedFor(work, group);
  const { wanted } = typed;
  const results = useMemo(() => (fit ? readingsOf(fit, typed, outcome).results : []), [fit, typed]);
  const set = (changes: Partial<Typed>): void =>
    update(
      (old) => ({ ...old, readings: { ...old.readings, [subjectOf(old, group)]: { ...typed, ...changes } } }),
      {
        name: `readings of ${group}`,
      },
    );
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
      <Controls controls={[...controlsIn('results'), ...(outcome.isSaved ? DECIMAL : [])]} />
      <Folded
        title="Formula and limits of a result"
        controls={[...controlsIn('derived'), ...controlsIn('rule')]}
      />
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
      {fit && results.length > 0 && wanted === 'stimulus' && (
        <Message kind="warning" said={withoutFormula(fit)} />
      )}
      {fit && results.length > 0 && (
        <ResultsOut
          name="readings"
          of={results}
          cells={() => sampleCells([{ fit, samples: results }], wanted)}
        />
      )}
    </section>
  );
}
