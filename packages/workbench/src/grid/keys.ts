import type { Position } from '../sheet/cells.ts';

const PAGE = 10;

/** Where a key takes the cursor in a grid whose last cell is `last`; `undefined` if it is not one that moves it. */
export function movedBy(
  event: KeyboardEvent,
  { row, column }: Position,
  last: Position,
): Position | undefined {
  const far = event.ctrlKey || event.metaKey;
  const step = far ? Infinity : 1;
  const back = event.shiftKey ? -1 : 1;
  const moves: Partial<Record<string, readonly [rows: number, columns: number]>> = {
    ArrowUp: [-step, 0],
    ArrowDown: [step, 0],
    ArrowLeft: [0, -step],
    ArrowRight: [0, step],
    PageUp: [-PAGE, 0],
    PageDown: [PAGE, 0],
    Home: [far ? -Infinity : 0, -Infinity],
    End: [far ? Infinity : 0, Infinity],
    Enter: [back, 0],
    Tab: [0, back],
  };
  const move = moves[event.key];
  const within = (value: number, most: number): number => Math.max(0, Math.min(most, value));
  return move && { row: within(row + move[0], last.row), column: within(column + move[1], last.column) };
}

/** Whether a key types a character. AltGr arrives as Ctrl and Alt together. */
export const isTyping = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean =>
  [...key].length === 1 && !metaKey && (!ctrlKey || altKey);
