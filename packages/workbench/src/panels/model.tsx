import type { JSX } from 'preact';
import { COMMON, FOLDED } from '../advice/controls.ts';
import type { Item } from '../outcome/outcome.ts';
import { useBench } from '../parts/bench.ts';
import { Controls, Folded } from '../parts/fields.tsx';
import { Message } from '../parts/message.tsx';
import { changed } from '../work/flags.ts';
import { ExclusionReasons, RecordFields } from './record.tsx';

function MethodInUse(): JSX.Element | null {
  const { work, update } = useBench();
  const { method } = work;
  if (!method) return null;
  const without = Object.fromEntries(Object.keys(method.flags).map((flag) => [flag, undefined]));
  return (
    <p>
      Method: <strong>{method.file.name}</strong>
      <button
        type="button"
        class="remedy"
        onClick={() => update((old) => ({ ...old, method: undefined, flags: changed(old.flags, without) }))}
      >
        Stop using it
      </button>
    </p>
  );
}

export function ModelPanel({ item }: { item: Item | undefined }): JSX.Element {
  return (
    <section>
      <h2>Model</h2>
      <MethodInUse />
      <Controls controls={COMMON} />
      <ExclusionReasons />
      <Message kind="error" message={item?.problem?.at === 'model' && item.problem.message} />
      {Object.entries(FOLDED).map(([title, controls]) => (
        <Folded key={title} title={title} controls={controls} />
      ))}
      <RecordFields />
    </section>
  );
}
