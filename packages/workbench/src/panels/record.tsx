import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useBench } from '../parts/bench.ts';
import { Field } from '../parts/fields.tsx';
import { changed, textsOf } from '../work/flags.ts';

const USUAL = ['date', 'operator', 'instrument', 'serial', 'reference'];

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** The user's own facts, for the first page of the report. */
export function RecordFields(): JSX.Element {
  const { work, update } = useBench();
  const entries = textsOf(work.flags.record);
  // While the other facts are typed, the usual ones stay as they were, so that none of them takes a line that is half written.
  const [held, hold] = useState<readonly (string | undefined)[]>();
  const usual = held ?? USUAL.map((key) => entries.find((entry) => entry.startsWith(`${key}=`)));
  const others = entries.filter((entry, i) => !usual.includes(entry) || entries.indexOf(entry) < i);
  const set = (first: readonly (string | undefined)[], rest: readonly string[], name: string): void =>
    update(
      (old) => ({
        ...old,
        flags: changed(old.flags, { record: [...first.filter((entry) => entry !== undefined), ...rest] }),
      }),
      { name },
    );
  const count = entries.filter(Boolean).length;
  return (
    <details>
      <summary>For the record{count > 0 && <strong> ({count} set)</strong>}</summary>
      {USUAL.map((key, i) => (
        <Field key={key} id={`fact-${key}`} label={capitalised(key)}>
          <input
            id={`fact-${key}`}
            type="text"
            value={usual[i]?.slice(key.length + 1) ?? ''}
            onInput={({ currentTarget: { value } }) =>
              set(usual.with(i, value ? `${key}=${value}` : undefined), others, key)
            }
          />
        </Field>
      ))}
      <Field id="fact-others" label="Other facts">
        <textarea
          id="fact-others"
          rows={2}
          placeholder="key=value, one on each line"
          value={others.join('\n')}
          onFocus={() => hold(usual)}
          onBlur={() => hold(undefined)}
          onInput={({ currentTarget: { value } }) => set(usual, value.split('\n'), 'other facts')}
        />
      </Field>
    </details>
  );
}
