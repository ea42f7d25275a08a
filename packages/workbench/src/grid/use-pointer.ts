import { useRef } from 'preact/hooks';
import type { Position } from '../sheet/cells.ts';
import type { Cursor } from './use-cursor.ts';

/** In pixels. */
const LEAST_DRAG = 4;

function positionOf({ target }: Event): Position | undefined {
  if (!(target instanceof HTMLTableCellElement) || target.dataset.row === undefined) return undefined;
  return { row: Number(target.dataset.row), column: Number(target.dataset.column) };
}

interface PointerHandlers {
  onPointerDown(event: PointerEvent): void;
  onPointerMove(event: PointerEvent): void;
  onClick(event: MouseEvent): void;
  onDblClick(event: MouseEvent): void;
}

/** A click selects, a drag or Shift extends, and a double click or a second tap edits. */
export function usePointer({ active, draft, moveTo, edit }: Cursor): PointerHandlers {
  const isSecondTap = useRef(false);
  const pressedAt = useRef({ x: 0, y: 0 });
  return {
    onPointerDown(event) {
      const at = positionOf(event);
      isSecondTap.current =
        event.pointerType === 'touch' && at?.row === active.row && at.column === active.column;
      pressedAt.current = { x: event.clientX, y: event.clientY };
      if (at) moveTo(at, event.shiftKey);
    },
    onPointerMove(event) {
      const at = positionOf(event);
      const { x, y } = pressedAt.current;
      // A cell that comes under a resting pointer has not been dragged to.
      const isDrag =
        event.buttons === 1 &&
        event.pointerType === 'mouse' &&
        Math.hypot(event.clientX - x, event.clientY - y) > LEAST_DRAG;
      if (at && isDrag && !draft && (at.row !== active.row || at.column !== active.column)) moveTo(at, true);
    },
    onClick(event) {
      if (isSecondTap.current && positionOf(event)) edit();
    },
    onDblClick(event) {
      if (positionOf(event)) edit();
    },
  };
}
