import { type Cell, type CsvOptions, csvDialectOf, csvLine } from '@polycal/table';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useBench } from '../parts/bench.ts';
import { download } from '../parts/files.ts';
import { workbookOf } from '../sheet/write-cells.ts';

const textOf = (cells: readonly (readonly Cell[])[], dialect: CsvOptions): string =>
  cells.map((row) => `${csvLine(row, dialect)}\n`).join('');

/** The ways out for a table of results, unrounded, and with the decimal mark of the standards. */
export function ResultsOut({ name, cells }: { name: string; cells: () => Cell[][] }): JSX.Element {
  const { outcome } = useBench();
  // Pasted standards have tabs, which a spreadsheet does not expect in a file named .csv.
  const { decimal } = outcome.table ? csvDialectOf(outcome.table) : { decimal: undefined };
  const dialect: CsvOptions = {
    decimal,
    separator: decimal === ',' || outcome.table?.separator === ';' ? ';' : ',',
  };
  const [said, setSaid] = useState<{ text: string; of: unknown }>();
  const copy = async (): Promise<void> => {
    const rows = cells();
    try {
      await navigator.clipboard.writeText(textOf(rows, { ...dialect, separator: '\t' }));
      setSaid({ text: `Copied ${rows.length - 1} results and their header.`, of: outcome });
    } catch {
      setSaid({ text: 'The browser did not allow copying. Download the results instead.', of: outcome });
    }
  };
  const actions = {
    Copy: copy,
    // Without a byte-order mark, Excel reads a UTF-8 file in the local code page.
    CSV: () => download(`${name}.csv`, `\ufeff${textOf(cells(), dialect)}`),
    xlsx: async () => download(`${name}.xlsx`, await workbookOf(cells())),
  };
  return (
    <div class="buttons">
      {Object.entries(actions).map(([label, action]) => (
        <button key={label} type="button" onClick={action}>
          {label}
          <span class="unseen"> of the {name}</span>
        </button>
      ))}
      <span class="note" aria-live="polite">
        {said?.of === outcome && said.text}
      </span>
    </div>
  );
}
