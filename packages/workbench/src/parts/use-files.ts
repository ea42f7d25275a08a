import type { InputFile } from '@polycal/workflow';
import { useRef } from 'preact/hooks';
import type { Question } from '../outcome/question.ts';
import { workOut } from '../outcome/work-out.ts';
import type { Edit } from '../work/use-history.ts';
import { type Bench, useBench } from './bench.ts';
import { inputFileOf } from './files.ts';

export type OnFiles = (bench: Bench, files: InputFile[]) => Promise<Edit | Question>;

/** Reads files, and applies them to the work as it is by then. If that fails, nothing changes. */
export function useFiles(): (chosen: readonly File[], onFiles: OnFiles) => Promise<void> {
  const current = useBench();
  const bench = useRef(current);
  bench.current = current;
  return async (chosen, onFiles) => {
    if (chosen.length === 0) return;
    try {
      const files = await Promise.all(chosen.map(inputFileOf));
      const { work, outcome } = bench.current;
      // A file may follow another before that one has been worked out.
      const settled = outcome.work.source === work.source ? outcome : await workOut(work);
      bench.current.propose(await onFiles({ ...bench.current, outcome: settled }, files));
    } catch (error) {
      const names = chosen.map(({ name }) => name).join(', ');
      const text = `Nothing has changed: ${names} could not be opened. ${(error as Error).message}`;
      bench.current.update((work) => [work, { text, isRefusal: true }]);
    }
  };
}
