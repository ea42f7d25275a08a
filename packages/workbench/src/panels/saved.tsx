import type { Fit } from '@polycal/fit';
import type { JSX } from 'preact';
import { useBench } from '../parts/bench.ts';
import { copyOfSaved } from '../work/copy-of-saved.ts';

export function SavedCalibration({ fit }: { fit: Fit }): JSX.Element {
  const { work, update } = useBench();
  const copy = (): void => {
    try {
      const next = { ...copyOfSaved(fit, work.source.file.name), readings: work.readings };
      update(() => next, { notice: { text: 'This is a copy. The saved file is not changed.' } });
    } catch (error) {
      update((old) => old, { notice: { text: `No copy was made. ${(error as Error).message}` } });
    }
  };
  return (
    <>
      <p>This is a saved calibration of {fit.standards.x.length} points, used as it was saved.</p>
      <button type="button" onClick={copy}>
        Edit a copy
      </button>
    </>
  );
}
