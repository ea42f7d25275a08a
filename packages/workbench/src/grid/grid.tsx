import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { withCells, withEntered, withLines } from '../outcome/edits.ts';
import { toggled } from '../outcome/exclusions.ts';
import { cellsShown, offsetOf } from '../outcome/span.ts';
import { useBench } from '../parts/bench.ts';
import { type Area, cleared, widthOf } from '../sheet/cells.ts';
import { isRearranged } from '../sheet/rearranged.ts';
import { cellId, GridRow } from './grid-row.tsx';
import { deviationHead, marksOf } from './line-marks.ts';
import { GridHead, RoleList } from './roles.tsx';
import { useClipboard } from './use-clipboard.ts';
import { useCursor } from './use-cursor.ts';
import { usePointer } from './use-pointer.ts';
import { ROW_HEIGHT, useWindow } from './use-window.ts';
import { useColumns } from './widths.tsx';

const MOST_COLUMNS = 200;

const Spacer = ({ rows }: { rows: number }): JSX.Element | null =>
  rows > 0 ? <tbody style={{ height: `${rows * ROW_HEIGHT}px`, display: 'block' }} /> : null;

interface Props {
  /** There is no selection until a cell has been chosen. */
  readonly onPaste: (text: string, selection: Area | undefined) => void;
  /** What stands right under the cells. Nothing that comes and goes may stand above them, where it would move them. */
  readonly children: ComponentChildren;
}

/** The sheet as it stands, titles and all, with a spare row and column to type in. */
export function Grid({ onPaste, children }: Props): JSX.Element {
  const { work, outcome, update } = useBench();
  const cells = cellsShown(work, outcome);
  const width = useMemo(() => Math.min(MOST_COLUMNS, Math.max(2, widthOf(cells)) + 1), [cells]);
  const marks = useMemo(() => marksOf(outcome), [outcome]);
  const offset = useMemo(() => offsetOf(outcome.table, cellsShown(outcome.work, outcome)), [outcome]);
  const faultyLines = outcome.items.flatMap(({ problem }) => problem?.line ?? []);
  const fit = outcome.items.find((item) => item.fit)?.fit;
  const deviation = outcome.table && isRearranged(outcome.table) ? undefined : deviationHead(fit);
  const { columns, minWidth } = useColumns(width, deviation !== undefined);

  const onToggle = (row: number): void => update((old) => toggled(old, outcome, row));
  const clear = (area: Area): void =>
    update((old) => withCells(old, outcome, cleared(cellsShown(old, outcome), area)));
  const cursor = useCursor(
    cells,
    { row: cells.length, column: width - 1 },
    {
      enter: (at, text) => update((old) => withEntered(old, outcome, at, [[text]])),
      clear,
      toggle(row) {
        const mark = marks.get(row + 1);
        if (mark?.tick) onToggle(mark.row);
      },
    },
  );
  const { active, selection } = cursor;
  const grid = useRef<HTMLTableElement>(null);
  const { scroller, first, end, onScroll, reveal, revealColumn } = useWindow(cells.length + 1);
  useClipboard(grid, cells, selection, {
    clear,
    paste: (text) => onPaste(text, cursor.isPlaced ? selection : undefined),
  });
  // A cell that was clicked is in view already, and must stay under the pointer.
  const isByKey = useRef(false);
  useLayoutEffect(() => {
    if (!isByKey.current) return;
    reveal(active.row);
    document.getElementById(cellId(active))?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [active.row, active.column]);
  useEffect(() => {
    if (faultyLines.length > 0 && !grid.current?.contains(document.activeElement)) reveal(faultyLines[0] - 1);
  }, [faultyLines[0]]);

  // A wide table opens with its response in view, beside the read-back.
  const response = outcome.items[0]?.selection?.roles.y[0].index;
  const revealedIn = useRef<unknown>(undefined);
  useEffect(() => {
    if (response === undefined || offset === undefined || revealedIn.current === outcome.sheet) return;
    revealedIn.current = outcome.sheet;
    if (!grid.current?.contains(document.activeElement)) revealColumn(response + offset);
  }, [outcome]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const isEditor = event.target instanceof HTMLInputElement && event.target.type === 'text';
    if (event.target !== grid.current && !isEditor) return;
    isByKey.current = true;
    cursor.onKeyDown(event);
    if (isEditor && event.defaultPrevented) grid.current?.focus({ preventScroll: true });
  };
  const pointer = usePointer(cursor);
  const splice = (removed: number, added: number): void =>
    update((old) => withLines(old, outcome, selection.top, removed, new Array(added).fill([])));
  const selected = selection.bottom - selection.top + 1;

  return (
    <>
      <div class="buttons lines">
        <button type="button" onClick={() => splice(0, 1)}>
          Insert a line
        </button>
        <button type="button" onClick={() => splice(selected, 0)}>
          {selected > 1
            ? `Delete lines ${selection.top + 1} to ${selection.bottom + 1}`
            : `Delete line ${selection.top + 1}`}
        </button>
      </div>
      <div class="sheet" ref={scroller} onScroll={onScroll}>
        <table
          ref={grid}
          // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a table is the element meant for this role
          role="grid"
          aria-label="Data"
          aria-describedby="grid-keys"
          aria-multiselectable="true"
          aria-rowcount={cells.length + 2}
          aria-activedescendant={active.row >= first && active.row < end ? cellId(active) : undefined}
          tabIndex={0}
          onKeyDown={onKeyDown}
          style={{ minWidth }}
          onPointerDownCapture={() => {
            isByKey.current = false;
          }}
          {...pointer}
        >
          {columns}
          <GridHead width={width} offset={offset} deviation={deviation} />
          <Spacer rows={first} />
          <tbody>
            {Array.from({ length: end - first }, (_, i) => first + i).map((row) => (
              <GridRow
                key={row}
                row={row}
                cells={cells[row] ?? []}
                width={width}
                mark={marks.get(row + 1)}
                isFaulty={faultyLines.includes(row + 1)}
                deviation={deviation}
                cursor={cursor}
                onToggle={onToggle}
              />
            ))}
          </tbody>
          <Spacer rows={cells.length + 1 - end} />
        </table>
      </div>
      {children}
      <p id="grid-keys" class="note">
        Type over a cell, or edit it with F2 or a double click. Space leaves a standard out, or brings it
        back.
        {width === MOST_COLUMNS && ` The first ${MOST_COLUMNS} columns are shown. All are read.`}
      </p>
      {offset === undefined && <RoleList />}
    </>
  );
}
