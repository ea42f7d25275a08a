import { useRef, useState } from 'preact/hooks';
import { type Area, areaBetween, type Cells, type Position } from '../sheet/cells.ts';
import { isTyping, movedBy } from './keys.ts';

/** The text of the cell that is being edited. If it began by typing over the cell, the side arrows end it. */
export interface Draft {
  readonly text: string;
  readonly typedOver: boolean;
}

export interface CursorActions {
  enter(at: Position, text: string): void;
  clear(area: Area): void;
  toggle(row: number): void;
}

export interface Cursor {
  readonly active: Position;
  readonly selection: Area;
  /** Whether the user has chosen a cell. Until then the cursor only waits at the first. */
  readonly isPlaced: boolean;
  readonly draft: Draft | undefined;
  /** Ends any editing, and keeps what was typed. With `extend`, the selection grows from where it began. */
  moveTo(position: Position, extend?: boolean): void;
  edit(): void;
  type(text: string): void;
  commit(): void;
  onKeyDown(event: KeyboardEvent): void;
}

const FIRST: Position = { row: 0, column: 0 };

/** The keys and the selection of a spreadsheet. */
export function useCursor(cells: Cells, last: Position, actions: CursorActions): Cursor {
  const [[from, to], setEnds] = useState([FIRST, FIRST]);
  const [, redraw] = useState(0);
  // Not state, since the blur that follows a key must see that the key has already ended the editing.
  const draft = useRef<Draft | undefined>(undefined);
  /** Enter goes back to the column in which a run of tabs began. */
  const tabbedFrom = useRef<number | undefined>(undefined);
  const [anchor, active] = [from, to].map(({ row, column }) => ({
    row: Math.min(row, last.row),
    column: Math.min(column, last.column),
  }));
  const selection = areaBetween(anchor, active);
  const current = String(cells[active.row]?.[active.column] ?? '');

  const setDraft = (next: Draft | undefined): void => {
    draft.current = next;
    redraw((count) => count + 1);
  };
  const commit = (): void => {
    const text = draft.current?.text.trim();
    setDraft(undefined);
    if (text !== undefined && text !== current) actions.enter(active, text);
  };
  const moveTo = (position: Position, extend = false): void => {
    commit();
    tabbedFrom.current = undefined;
    setEnds([extend ? anchor : position, position]);
  };
  const edit = (): void => setDraft(draft.current ?? { text: current, typedOver: false });

  /** Whether the key moved the cursor. At the edge, Tab is left to take the focus out of the grid. */
  const move = (event: KeyboardEvent): boolean => {
    const { key, shiftKey } = event;
    const target = movedBy(event, active, draft.current ? { row: last.row + 1, column: last.column } : last);
    if (!target || (key === 'Tab' && target.column === active.column)) return false;
    const start = tabbedFrom.current;
    moveTo(
      key === 'Enter' ? { ...target, column: start ?? target.column } : target,
      shiftKey && key !== 'Tab' && key !== 'Enter',
    );
    if (key === 'Tab') tabbedFrom.current = start ?? active.column;
    return true;
  };
  const whileEditing = (event: KeyboardEvent, { typedOver }: Draft): boolean => {
    if (event.isComposing) return false;
    if (event.key !== 'Escape')
      return (
        (typedOver ? /^(?:Enter|Tab|Arrow)/ : /^(?:Enter|Tab|ArrowUp|ArrowDown)/).test(event.key) &&
        move(event)
      );
    setDraft(undefined);
    return true;
  };
  const atRest = (event: KeyboardEvent): boolean => {
    const { key } = event;
    if (key === 'F2') edit();
    else if (key === ' ') actions.toggle(active.row);
    else if (key === 'Delete' || key === 'Backspace') actions.clear(selection);
    else if (key.toLowerCase() === 'a' && (event.ctrlKey || event.metaKey))
      setEnds([{ row: last.row - 1, column: last.column - 1 }, FIRST]);
    else if (isTyping(event)) setDraft({ text: key, typedOver: true });
    else return move(event);
    return true;
  };
  return {
    active,
    selection,
    isPlaced: from !== FIRST,
    draft: draft.current,
    moveTo,
    edit,
    commit,
    type: (text) => setDraft({ text, typedOver: draft.current?.typedOver ?? false }),
    onKeyDown(event) {
      if (draft.current ? whileEditing(event, draft.current) : atRest(event)) event.preventDefault();
    },
  };
}
