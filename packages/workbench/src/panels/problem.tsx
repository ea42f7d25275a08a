import type { JSX } from 'preact';
import { nameOf } from '../advice/offers.ts';
import type { Item } from '../outcome/outcome.ts';
import { unmatchedFlags } from '../outcome/unmatched.ts';
import { useBench } from '../parts/bench.ts';
import { Message } from '../parts/message.tsx';
import { changed, textsOf } from '../work/flags.ts';

/** An error, in the part of the page where it is put right, with a button for each choice that names what the file lacks. */
export function Problem({ item, at }: { item: Item | undefined; at: 'data' | 'model' }): JSX.Element | null {
  const { work, outcome, update } = useBench();
  if (item?.problem?.at !== at) return null;
  return (
    <>
      <Message kind="error" said={item.problem} />
      {unmatchedFlags(outcome).map((flag) => (
        <button
          key={flag}
          type="button"
          class="remedy"
          onClick={() => update((old) => ({ ...old, flags: changed(old.flags, { [flag]: undefined }) }))}
        >
          Clear “{nameOf(flag)}: {textsOf(work.flags[flag]).join(', ')}”
        </button>
      ))}
    </>
  );
}
