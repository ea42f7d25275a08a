import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { isTextField } from '../parts/text-field.ts';
import { type Area, blockIn, type Cells } from '../sheet/cells.ts';
import { delimited } from '../sheet/write-cells.ts';

/** Copy, cut and paste for a grid that has the focus, if only in a tick. Browsers send these to the document unless text is being edited. */
export function useClipboard(
  grid: RefObject<HTMLElement | null>,
  cells: Cells,
  selection: Area,
  actions: { clear(area: Area): void; paste(text: string, area: Area): void },
): void {
  useLayoutEffect(() => {
    const handle = (event: ClipboardEvent): void => {
      if (
        !grid.current?.contains(document.activeElement) ||
        isTextField(event.target) ||
        !event.clipboardData
      )
        return;
      event.preventDefault();
      if (event.type === 'paste') actions.paste(event.clipboardData.getData('text/plain'), selection);
      else event.clipboardData.setData('text/plain', delimited(blockIn(cells, selection), '\t'));
      if (event.type === 'cut') actions.clear(selection);
    };
    const types = ['copy', 'cut', 'paste'] as const;
    for (const type of types) document.addEventListener(type, handle);
    return () => {
      for (const type of types) document.removeEventListener(type, handle);
    };
  });
}
