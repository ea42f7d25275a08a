import type { FoundTable } from '@polycal/table';
import type { JSX } from 'preact';
import { idOf } from '../advice/controls.ts';
import { sheetNameOf } from '../outcome/outcome.ts';
import { withTableAt } from '../outcome/places.ts';
import { useBench } from '../parts/bench.ts';
import { Field, Select } from '../parts/fields.tsx';
import { textsOf } from '../work/flags.ts';

const inWords = ({ number, heading, lines }: FoundTable): string =>
  `${number}: lines ${lines[0]} to ${lines[1]}${heading && `, under ${heading.slice(0, 50)}`}`;

/** The lists of a file's sheets and of a sheet's tables, where there is a choice. */
export function Places(): JSX.Element {
  const { work, outcome, update } = useBench();
  const { sheets = [], tables = [] } = outcome;
  const [table = ''] = textsOf(work.flags.table);
  return (
    <>
      {sheets.length > 1 && (
        <Field id={idOf('sheet')} label={`Sheet, of ${sheets.length}`}>
          <Select
            id={idOf('sheet')}
            value={sheetNameOf(outcome)}
            options={sheets.map(({ name = '' }) => [name, name])}
            onChange={(sheet) => update((old) => withTableAt(old, outcome, { sheet, table: '' }))}
          />
        </Field>
      )}
      {(tables.length > 1 || table !== '') && (
        <Field id={idOf('table')} label={`Table, of ${tables.length}`}>
          <Select
            id={idOf('table')}
            value={table}
            options={[
              ['', 'find it'],
              ...tables.map((each) => [String(each.number), inWords(each)] as const),
            ]}
            onChange={(number) =>
              update((old) => withTableAt(old, outcome, { sheet: sheetNameOf(outcome), table: number }))
            }
          />
        </Field>
      )}
    </>
  );
}
