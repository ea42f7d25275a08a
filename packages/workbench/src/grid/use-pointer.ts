import { useRef } from 'preact/hooks';
import type { Position } from '../sheet/cells.ts';
import type { Cursor } from './use-cursor.ts';

function positionOf({ target }: Event): Position | undefined {
  if (!(target instanceof HTMLTableCellElement) || target.dataset.row === undefined) return undefined;
  return { row: Number(target.dataset.row), column: Number(target.dataset.column) };
}

interface PointerHandlers {
  onPointerDown(event: PointerEvent): void;
  onPointerOver(event: PointerEvent): void;
  onClick(event: MouseEvent): void;
  onDblClick(event: MouseEvent): void;
}

/** A click selects, a drag or Shift extends, and a double click or a second tap edits. */
export function usePointer({ active, draft, moveTo, edit }: Cursor): PointerHandlers {
  const isSecondTap = useRef(false);
  return {
    onPointerDown(event) {
      const at = positionOf(event);
      isSecondTap.current =
        event.pointerType === 'touch' && at?.row === active.row && at.column === active.column;
      if (at) moveTo(at, event.shiftKey);
    },
    onPointerOver(event) {
      const at = positionOf(event);
      if (at && event.buttons === 1 && event.pointerType === 'mouse' && !draft) moveTo(at, true);
    },
    onClick(event) {
      if (isSecondTap.current && positionOf(event)) edit();
    },
    onDblClick(event) {
      if (positionOf(event)) edit();
    },
  };
}
