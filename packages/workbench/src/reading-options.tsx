import { TABLE_LIMITS } from '@polycal/table';
import type { InputFile } from '@polycal/workflow';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Choices } from './choices.ts';
import { Choice, Entry } from './fields.tsx';

function FileChoice({
  label,
  onChange,
}: {
  label: string;
  onChange: (file: InputFile | undefined) => void;
}): JSX.Element {
  const take = async (file: File | undefined): Promise<void> =>
    // One byte over the limit is enough for the file to be refused.
    onChange(
      file && {
        name: file.name,
        bytes: new Uint8Array(await file.slice(0, TABLE_LIMITS.bytes + 1).arrayBuffer()),
      },
    );
  return (
    <label class="field">
      <span>{label}</span>
      <input type="file" onChange={({ currentTarget }) => take(currentTarget.files?.[0])} />
    </label>
  );
}

/** The controls that say where in a file the table is, and how to read it. */
export function ReadingOptions({
  choices,
  change,
}: {
  choices: Choices;
  change: (changes: Partial<Choices>) => void;
}): JSX.Element {
  const [open, setOpen] = useState(false);
  // These move the rows and columns from under the roles and the exclusions.
  const relocate = (changes: Partial<Choices>): void =>
    change({ ...changes, roles: undefined, excluded: [] });
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Reading options</summary>
      <Entry
        label="Only rows where"
        hint="analyte=nitrite"
        value={choices.where}
        onChange={(where) => change({ where, excluded: [] })}
      />
      <Entry
        label="Sheet"
        hint="name or number"
        value={choices.sheet}
        onChange={(sheet) => relocate({ sheet })}
      />
      <Entry
        label="Table"
        hint="number, or word of its heading"
        value={choices.table}
        onChange={(table) => relocate({ table })}
      />
      <Entry
        label="Range"
        hint="12:30 or B12:F30"
        value={choices.range}
        onChange={(range) => relocate({ range })}
      />
      <Entry
        label="Fill down"
        hint="name of a column"
        value={choices.fillDown}
        onChange={(fillDown) => change({ fillDown })}
      />
      <Choice<Choices['decimal']>
        label="Decimal mark"
        value={choices.decimal}
        options={[
          ['', 'find it'],
          ['.', 'point'],
          [',', 'comma'],
        ]}
        onChange={(decimal) => change({ decimal })}
      />
      {open && (
        <FileChoice
          label={`Plate layout${choices.layout ? `: ${choices.layout.name}` : ''}`}
          onChange={(layout) => relocate({ layout })}
        />
      )}
      {open && (
        <FileChoice
          label={`Amounts${choices.amounts ? `: ${choices.amounts.name}` : ''}`}
          onChange={(amounts) => relocate({ amounts })}
        />
      )}
    </details>
  );
}
