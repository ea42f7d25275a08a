import { useEffect } from 'preact/hooks';
import { afterOpening, afterPaste, cellsShown, type Edit } from '../outcome/edits.ts';
import { useBench } from '../parts/bench.ts';
import { inputFileOf } from '../parts/files.ts';
import { type Area, widthOf } from '../sheet/cells.ts';
import { readPasted } from '../sheet/paste.ts';

export interface Intake {
  open(file: File): Promise<void>;
  /** With no selection, rows are added after the table's last. */
  paste(text: string, selection?: Area): Promise<void>;
}

/** The ways in for data. A file may also be dropped anywhere on the page. */
export function useIntake(): Intake {
  const { work, outcome, update } = useBench();
  const apply = ([next, notice]: Edit): void => update(() => next, { notice });
  const open = async (file: File): Promise<void> => apply(afterOpening(work, await inputFileOf(file)));
  useEffect(() => {
    const accept = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const file = event.dataTransfer.files[0];
      if (event.type === 'drop' && file) open(file);
    };
    document.ondragover = accept;
    document.ondrop = accept;
  });
  return {
    open,
    async paste(text, selection) {
      if (text.trim() === '') return;
      apply(afterPaste(work, outcome, await readPasted(text, widthOf(cellsShown(work, outcome))), selection));
    },
  };
}
