import type { JSX } from 'preact';
import { controlsIn } from '../advice/controls.ts';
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
      <Controls controls={controlsIn('common')} />
      <ExclusionReasons />
      <Message kind="error" said={item?.problem?.at === 'model' && item.problem} />
      <Folded title="Uncertainties" controls={controlsIn('uncertainties')} />
      <Folded title="Shape of the curve" controls={controlsIn('curve')} />
      <Folded title="Detection limits" controls={controlsIn('limits')} />
      <RecordFields />
    </section>
  );
}
