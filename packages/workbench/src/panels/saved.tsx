import type { Fit } from '@polycal/fit';
import type { ComponentChildren, JSX } from 'preact';
import { useBench } from '../parts/bench.ts';
import { copyOfSaved } from '../work/copy-of-saved.ts';
import { MethodInUse } from './method.tsx';

export function SavedCalibration({
  fit,
  children,
}: {
  fit: Fit | undefined;
  children: ComponentChildren;
}): JSX.Element {
  const { update } = useBench();
  const copy = (saved: Fit): void =>
    update((work) => {
      try {
        return [copyOfSaved(saved, work), { text: 'This is a copy. The saved file is not changed.' }];
      } catch (error) {
        return [work, { text: `No copy was made. ${(error as Error).message}`, isRefusal: true }];
      }
    });
  return (
    <>
      {children}
      {fit && (
        <p>
          This is a saved calibration{!fit.definition && ` of ${fit.standards.x.length} points`}, used as it
          was saved.
        </p>
      )}
      {fit && !fit.definition && (
        <button type="button" onClick={() => copy(fit)}>
          Edit a copy
        </button>
      )}
      <MethodInUse />
    </>
  );
}
