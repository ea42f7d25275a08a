import { type Cell, type CsvOptions, csvLine } from '@polycal/table';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Outcome } from '../outcome/outcome.ts';
import { decimalIn } from '../outcome/readings.ts';
import { useBench } from '../parts/bench.ts';
import { download } from '../parts/files.ts';
import { workbookOf } from '../sheet/write-cells.ts';

const textOf = (cells: readonly (readonly Cell[])[], dialect: CsvOptions): string =>
  cells.map((row) => `${csvLine(row, dialect)}\n`).join('');

interface Props {
  readonly name: string;
  /** The results. What is said of copying them goes when they do. */
  readonly of: unknown;
  readonly cells: () => Cell[][];
}

/** A table as a file named .csv, with the decimal mark of the standards. */
export function csvOf(cells: readonly (readonly Cell[])[], outcome: Outcome): string {
  const decimal = decimalIn(outcome);
  // Pasted standards have tabs, which a spreadsheet does not expect in such a file.
  const separator = decimal === ',' || outcome.table?.separator === ';' ? ';' : ',';
  // Without a byte-order mark, Excel reads a UTF-8 file in the local code page.
  return `\ufeff${textOf(cells, { decimal, separator })}`;
}

/** The ways out for a table of results, unrounded, and with the decimal mark of the standards. */
export function ResultsOut({ name, of, cells }: Props): JSX.Element {
  const { outcome } = useBench();
  const [said, setSaid] = useState<{ text: string; of: unknown }>();
  const copy = async (): Promise<void> => {
    const rows = cells();
    try {
      await navigator.clipboard.writeText(textOf(rows, { decimal: decimalIn(outcome), separator: '\t' }));
      setSaid({
        text: `Copied ${rows.length === 2 ? '1 result and its' : `${rows.length - 1} results and their`} header.`,
        of,
      });
    } catch {
      setSaid({ text: 'The browser did not allow copying. Download the results instead.', of });
    }
  };
  const actions = {
    Copy: copy,
    CSV: () => download(`${name}.csv`, csvOf(cells(), outcome)),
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
        {said?.of === of && said?.text}
      </span>
    </div>
  );
}
