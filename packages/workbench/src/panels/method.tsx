import type { JSX } from 'preact';
import { nameOf } from '../advice/offers.ts';
import { departuresFromMethod, underMethod } from '../outcome/method.ts';
import { useBench } from '../parts/bench.ts';
import { flagsAmong } from '../work/flags.ts';
import type { Work } from '../work/work.ts';

/** The method in use. Choices that depart from it do not bear its name. */
export function MethodInUse(): JSX.Element | null {
  const { outcome, update } = useBench();
  const { work, isSaved } = outcome;
  const { method } = work;
  if (!method) return null;
  const departures = isSaved ? [] : departuresFromMethod(work, outcome);
  const stop = (old: Work): Work => ({
    ...old,
    method: undefined,
    flags: flagsAmong(old.flags, (flag, value) => isSaved || String(value) !== String(method.flags[flag])),
  });
  return (
    <p>
      {departures.length > 0 ? (
        <>
          <strong>Changed</strong> from the method {method.file.name}: {departures.map(nameOf).join(', ')}.
          <button type="button" class="remedy" onClick={() => update((old) => underMethod(old, method))}>
            Go back to it
          </button>
        </>
      ) : (
        <>
          {isSaved ? 'Method for the next table' : 'Method'}: <strong>{method.file.name}</strong>
        </>
      )}
      <button type="button" class="remedy" onClick={() => update(stop)}>
        Stop using it
      </button>
    </p>
  );
}
