// From the source to the bytes that are fitted. Reading a workbook is slow, so each step is remembered.
import { type FoundTable, listTables, type ReadOptions, readSheets, type Sheet } from '@polycal/table';
import type { InputFile } from '@polycal/workflow';
import { type Cells, cellsOf } from '../sheet/cells.ts';
import { delimited, separatorFor, workbookOf } from '../sheet/write-cells.ts';
import { textFile } from '../work/work.ts';

function remembered<Key extends object, Options, Value>(
  make: (key: Key, options: Options) => Value,
): (key: Key, options: Options) => Value {
  const latest = new WeakMap<Key, readonly [options: string, value: Value]>();
  return (key, options) => {
    const text = JSON.stringify(options) ?? '';
    const known = latest.get(key);
    if (known?.[0] === text) return known[1];
    const value = make(key, options);
    latest.set(key, [text, value]);
    return value;
  };
}

type Reading = Pick<ReadOptions, 'separator' | 'decimal'>;

export const sheetsIn: (file: InputFile, options: Reading) => Promise<Sheet[]> = remembered(
  ({ bytes }, options) => readSheets(bytes, options),
);

/** None if they cannot be listed, since reading the table will say why. */
export const tablesIn: (file: InputFile, options: Reading) => Promise<FoundTable[]> = remembered(
  ({ bytes }, options) => listTables(bytes, options).catch(() => []),
);

export const cellsIn: (sheet: Sheet, _?: undefined) => Cells = remembered(cellsOf);

/** A corrected sheet of a workbook is a workbook again, so that its numbers stay numbers and it keeps its name. */
export const correctedFile: (
  cells: Cells,
  from: Pick<Sheet, 'separator'> & { readonly name: string; readonly sheet: string },
) => Promise<InputFile> = remembered(async (cells, { name, separator, sheet }) => {
  const stem = `${name.replace(/\.\w{1,4}$/, '')} (edited)`;
  if (separator === undefined) return { name: `${stem}.xlsx`, bytes: await workbookOf(cells, sheet) };
  const between = separatorFor(separator);
  return textFile(`${stem}.${between === '\t' ? 'tsv' : 'csv'}`, delimited(cells, between));
});

/** The text of a file that is JSON: a saved calibration or a method. */
export function jsonIn({ bytes }: InputFile): string | undefined {
  const decoder = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8');
  return /^\s*\{/.test(decoder.decode(bytes.subarray(0, 100))) ? decoder.decode(bytes) : undefined;
}
