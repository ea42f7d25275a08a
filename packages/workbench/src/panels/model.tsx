import type { JSX } from 'preact';
import { controlsIn } from '../advice/controls.ts';
import type { Item } from '../outcome/outcome.ts';
import { Controls, Folded } from '../parts/fields.tsx';
import { MethodInUse } from './method.tsx';
import { Problem } from './problem.tsx';
import { RecordFields } from './record.tsx';

export function ModelPanel({ item }: { item: Item | undefined }): JSX.Element {
  return (
    <section>
      <h2>Model</h2>
      <MethodInUse />
      <Controls controls={controlsIn('common')} />
      <Problem item={item} at="model" />
      <Folded title="Uncertainties" controls={controlsIn('uncertainties')} />
      <Folded title="Shape of the curve" controls={controlsIn('curve')} />
      <Folded title="Detection limits" controls={controlsIn('limits')} />
      <RecordFields />
    </section>
  );
}
