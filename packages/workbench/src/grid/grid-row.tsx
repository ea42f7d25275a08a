import type { Cell } from '@polycal/table';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { contains, letterOf, type Position } from '../sheet/cells.ts';
import { type LineMark, readBackCells } from './line-marks.ts';
import type { Cursor } from './use-cursor.ts';

export const cellId = ({ row, column }: Position): string => `cell-${letterOf(column)}${row + 1}`;

function Editor({ cursor }: { cursor: Cursor }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current?.focus({ preventScroll: true }), []);
  return (
    <input
      ref={input}
      type="text"
      aria-label={cellId(cursor.active).replace('cell-', 'Cell ')}
      value={cursor.draft?.text}
      onInput={(event) => cursor.type(event.currentTarget.value)}
      onBlur={cursor.commit}
    />
  );
}

export function UseTick({
  row,
  used,
  onToggle,
  tabIndex,
}: {
  row: number;
  used: boolean;
  onToggle: (row: number) => void;
  tabIndex?: number;
}): JSX.Element {
  return (
    <label class="tick">
      <input
        type="checkbox"
        aria-label={`Use row ${row}`}
        tabIndex={tabIndex}
        checked={used}
        onChange={() => onToggle(row)}
      />
      {row}
    </label>
  );
}

interface Props {
  readonly row: number;
  readonly cells: readonly Cell[];
  readonly width: number;
  readonly mark: LineMark | undefined;
  readonly isFaulty: boolean;
  /** The heading of the last column; `undefined` if nothing is read back. */
  readonly deviation: string | undefined;
  readonly cursor: Cursor;
  readonly onToggle: (row: number) => void;
}

export function GridRow({
  row,
  cells,
  width,
  mark,
  isFaulty,
  deviation,
  cursor,
  onToggle,
}: Props): JSX.Element {
  const { active, selection, draft } = cursor;
  const [readBack, error] = mark && deviation ? readBackCells(mark, deviation) : [];
  const state = isFaulty ? 'faulty' : mark?.tick === 'excluded' ? 'excluded' : undefined;
  return (
    <tr aria-rowindex={row + 2} class={state}>
      <th scope="row" class="line">
        {row + 1}
      </th>
      <td class="use">
        {mark?.tick && (
          <UseTick row={mark.row} used={mark.tick === 'used'} onToggle={onToggle} tabIndex={-1} />
        )}
      </td>
      {Array.from({ length: width }, (_, column) => {
        const isActive = row === active.row && column === active.column;
        return (
          // biome-ignore lint/a11y/useAriaPropsSupportedByRole: in a grid, this element is a gridcell
          <td
            key={column}
            id={cellId({ row, column })}
            class={isActive ? 'cell active' : 'cell'}
            title={String(cells[column] ?? '').length > 12 ? String(cells[column]) : undefined}
            data-row={row}
            data-column={column}
            aria-selected={contains(selection, { row, column })}
          >
            {cells[column]}
            {isActive && draft && <Editor cursor={cursor} />}
          </td>
        );
      })}
      {deviation && (
        <td class="read-back" title={readBack}>
          {readBack}
        </td>
      )}
      {deviation && (
        <td class="deviation" title={error}>
          {error}
        </td>
      )}
    </tr>
  );
}
