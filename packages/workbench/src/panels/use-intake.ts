import { useLayoutEffect } from 'preact/hooks';
import { afterOpening, afterPastingLayout } from '../outcome/opening.ts';
import { afterPaste } from '../outcome/pasting.ts';
import { cellsShown } from '../outcome/span.ts';
import { useBench } from '../parts/bench.ts';
import { isTextField } from '../parts/text-field.ts';
import { type OnFiles, useFiles } from '../parts/use-files.ts';
import { type Area, widthOf } from '../sheet/cells.ts';
import { readPasted } from '../sheet/paste.ts';

export const openFile: OnFiles = ({ work, outcome }, [file]) => afterOpening(work, outcome, file);

/** With no selection, rows are added after the table's last. */
export type Paste = (text: string, selection?: Area) => Promise<void>;

/** The way in for pasted text. It also takes a file that is dropped, or text that is pasted, anywhere on the page. */
export function useIntake(): Paste {
  const { work, outcome, propose } = useBench();
  const takeFiles = useFiles();
  const paste: Paste = async (text, selection) => {
    if (text.trim() === '') return;
    const pasted = await readPasted(text, widthOf(cellsShown(work, outcome)));
    const asLayout = selection ? undefined : await afterPastingLayout(work, outcome, text);
    propose(asLayout ?? afterPaste(work, outcome, pasted, selection));
  };
  useLayoutEffect(() => {
    const accept = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') takeFiles(Array.from(event.dataTransfer.files).slice(0, 1), openFile);
    };
    document.ondragover = accept;
    document.ondrop = accept;
    // The window hears of a paste after the grid has had its turn.
    const take = (event: ClipboardEvent): void => {
      if (event.defaultPrevented || isTextField(event.target) || document.querySelector('dialog')) return;
      paste(event.clipboardData?.getData('text/plain') ?? '');
    };
    window.addEventListener('paste', take);
    return () => window.removeEventListener('paste', take);
  });
  return paste;
}
