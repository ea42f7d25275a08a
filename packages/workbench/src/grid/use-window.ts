import type { RefObject } from 'preact';
import { useRef, useState } from 'preact/hooks';

/** As in the style sheet, in pixels. */
export const ROW_HEIGHT = 28;
const DRAWN = 120;
const STEP = 40;

export interface RowWindow {
  readonly scroller: RefObject<HTMLDivElement | null>;
  /** The rows that are drawn: from the first, up to but not including the end. */
  readonly first: number;
  readonly end: number;
  onScroll(): void;
  reveal(row: number): void;
  revealColumn(column: number): void;
}

/** Only the rows near those in view are drawn, so that a long table is as quick as a short one. */
export function useWindow(count: number): RowWindow {
  const scroller = useRef<HTMLDivElement>(null);
  const [from, setFrom] = useState(0);
  const onScroll = (): void =>
    setFrom(STEP * (Math.floor((scroller.current?.scrollTop ?? 0) / ROW_HEIGHT / STEP) - 1));
  const first = Math.max(0, Math.min(from, count - DRAWN));
  return {
    scroller,
    first,
    end: Math.min(count, first + DRAWN),
    onScroll,
    revealColumn(column) {
      const element = scroller.current;
      const cell = element?.querySelector<HTMLElement>(`[data-column="${column}"]`);
      if (!element || !cell) return;
      const covered = Number.parseFloat(getComputedStyle(element).scrollPaddingRight) || 0;
      element.scrollLeft +=
        cell.getBoundingClientRect().right + covered - element.getBoundingClientRect().right;
    },
    reveal(row) {
      const element = scroller.current;
      if (!element) return;
      const room = element.clientHeight - (element.querySelector('thead')?.offsetHeight ?? 0);
      element.scrollTop = Math.max(
        (row + 1) * ROW_HEIGHT - room,
        Math.min(element.scrollTop, row * ROW_HEIGHT),
      );
      onScroll();
    },
  };
}
