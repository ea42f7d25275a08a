import type { Remark } from '@polycal/report';
import type { JSX } from 'preact';
import { idOf } from '../advice/controls.ts';
import type { Button } from '../advice/offers.ts';
import { offersOf } from '../advice/offers.ts';
import { remedied } from '../outcome/remedied.ts';
import { useBench } from './bench.ts';

function goTo(flag: string): void {
  const control = document.getElementById(idOf(flag));
  control?.closest('details')?.setAttribute('open', '');
  control?.focus();
}

/** What is wrong, and what to try about it. */
export type Said = Pick<Remark, 'message' | 'remedies'>;

/** A message, with the reason and a button for each remedy that the page can act on. */
export function Advised({ said: { message, remedies = [] } }: { said: Said }): JSX.Element {
  const { outcome, update } = useBench();
  const press = (button: Button): void => {
    if ('goTo' in button) goTo(button.goTo);
    else update((work) => remedied(work, outcome, button.method));
  };
  return (
    <>
      {message}
      {offersOf(remedies, outcome.isSaved).map(({ reason, buttons }) => (
        <span key={reason}>
          {` ${reason}`}
          {buttons.map((button) => (
            <button key={button.label} type="button" class="remedy" onClick={() => press(button)}>
              {button.label}
            </button>
          ))}
        </span>
      ))}
    </>
  );
}

/** An error is announced as it appears. */
export function Message({
  kind,
  said,
}: {
  kind: Remark['kind'];
  said: Said | false | undefined;
}): JSX.Element | null {
  return said ? (
    <p class={kind} role={kind === 'error' ? 'alert' : undefined}>
      <Advised said={said} />
    </p>
  ) : null;
}
