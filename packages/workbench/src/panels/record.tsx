import type { JSX } from 'preact';
import { excludedFor, excludedRows, pinned } from '../outcome/exclusions.ts';
import { sheetNameOf } from '../outcome/outcome.ts';
import { useBench } from '../parts/bench.ts';
import { Field } from '../parts/fields.tsx';
import { changed, textsOf } from '../work/flags.ts';

const USUAL = ['date', 'operator', 'instrument', 'serial', 'reference'];
const MOST_REASONS = 50;

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** The user's own facts, for the first page of the report. */
export function RecordFields(): JSX.Element {
  const { work, update } = useBench();
  const entries = textsOf(work.flags.record);
  const usual = USUAL.map((key) => entries.find((entry) => entry.startsWith(`${key}=`)));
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
          onInput={({ currentTarget: { value } }) => set(usual, value.split('\n'), 'other facts')}
        />
      </Field>
    </details>
  );
}

export function ExclusionReasons(): JSX.Element | null {
  const { work, outcome, update } = useBench();
  if (!outcome.table) return null;
  const rows = excludedRows(pinned(work, outcome).excluded, sheetNameOf(outcome), outcome.table);
  return (
    <>
      {[...rows].slice(0, MOST_REASONS).map(([row, { reason = '' }]) => (
        <Field key={row} id={`reason-${row}`} label={`Why row ${row} is left out`}>
          <input
            id={`reason-${row}`}
            type="text"
            value={reason}
            onInput={({ currentTarget: { value } }) =>
              update((old) => excludedFor(old, outcome, row, value), { name: `reason ${row}` })
            }
          />
        </Field>
      ))}
    </>
  );
}
