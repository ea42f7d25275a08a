import type { JSX } from 'preact';
import { adviceOn, type Remedy } from '../advice/advice.ts';
import { idOf } from '../advice/controls.ts';
import { excludedFor } from '../outcome/exclusions.ts';
import { changed } from '../work/flags.ts';
import { useBench } from './bench.ts';

function goTo(flag: string): void {
  const control = document.getElementById(idOf(flag));
  control?.closest('details')?.setAttribute('open', '');
  control?.focus();
}

/** A message in the page's terms, with a button for each remedy that it names. A saved calibration can only be extrapolated. */
export function Advised({ message, more = [] }: { message: string; more?: readonly Remedy[] }): JSX.Element {
  const { outcome, update } = useBench();
  const { text, remedies } = adviceOn(message);
  const apply = (remedy: Remedy): void => {
    if ('goTo' in remedy) goTo(remedy.goTo);
    else if ('exclude' in remedy) update((work) => excludedFor(work, outcome, remedy.exclude));
    else update((work) => ({ ...work, flags: changed(work.flags, remedy.changes) }));
  };
  const usable = [...remedies, ...more].filter(
    (remedy) => !outcome.isSaved || ('changes' in remedy && remedy.changes.extrapolate),
  );
  return (
    <>
      {text}
      {usable.map((remedy) => (
        <button key={remedy.label} type="button" class="remedy" onClick={() => apply(remedy)}>
          {remedy.label}
        </button>
      ))}
    </>
  );
}

/** An error is announced as it appears. */
export function Message({
  kind,
  message,
}: {
  kind: 'error' | 'warning' | 'note';
  message: string | false | undefined;
}): JSX.Element | null {
  return message ? (
    <p class={kind} role={kind === 'error' ? 'alert' : undefined}>
      <Advised message={message} />
    </p>
  ) : null;
}
