// The widths of the grid's columns are fixed when a sheet is first shown, so that no edit moves a cell.

import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Outcome } from '../outcome/outcome.ts';
import { cellsShown, spanOf } from '../outcome/span.ts';
import { useBench } from '../parts/bench.ts';
import { columnsFrom } from '../sheet/align.ts';
import { widthOf } from '../sheet/cells.ts';

/** In pixels, as in the style sheet. The least of a cell holds the list of roles. */
const [LINE, USE, READ_BACK, SPARE] = [40, 56, 80, 40];
const [LEAST, MOST, CHARACTER, PADDING] = [102, 150, 7, 12];
const LINES_MEASURED = 200;
/** A sheet of more columns than this gets more of the page, and narrower cells. */
const NARROW = 4;
const MOST_IF_WIDE = 112;

/** The width of each column of the sheet, as it was when it was first shown. */
export function useWidths(outcome: Outcome): { widths: readonly number[]; isWide: boolean } {
  return useMemo(() => {
    const cells = cellsShown(outcome.work, outcome);
    // A title above the header is no measure of its column.
    const header = Math.max(0, spanOf(outcome).first - 1);
    const lines = cells.slice(header, header + LINES_MEASURED);
    const isWide = widthOf(lines) > NARROW;
    const widths = columnsFrom(0, widthOf(lines)).map((j) => {
      const longest = Math.max(...lines.map((line) => String(line[j] ?? '').length));
      return Math.max(LEAST, Math.min(isWide ? MOST_IF_WIDE : MOST, PADDING + CHARACTER * longest));
    });
    return { widths, isWide };
  }, [outcome.work.source.file, outcome.sheet]);
}

/** The last of `count` columns is spare, and takes whatever room is left. */
export function useColumns(count: number, isReadBack: boolean): { columns: JSX.Element; minWidth: string } {
  const { widths } = useWidths(useBench().outcome);
  const all = [
    LINE,
    USE,
    ...columnsFrom(0, count - 1).map((j) => widths[j] ?? LEAST),
    undefined,
    ...(isReadBack ? [READ_BACK, READ_BACK] : []),
  ];
  return {
    columns: (
      <colgroup>
        {all.map((width, j) => (
          <col key={j} style={{ width: width && `${width}px` }} />
        ))}
      </colgroup>
    ),
    minWidth: `${all.reduce((sum: number, width) => sum + (width ?? SPARE), 0)}px`,
  };
}
