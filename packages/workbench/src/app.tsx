import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { isRun, type Outcome } from './outcome/outcome.ts';
import { workOut } from './outcome/work-out.ts';
import { Downloads } from './panels/downloads.tsx';
import { FitPanel } from './panels/fit.tsx';
import { ModelPanel } from './panels/model.tsx';
import { ReadingsPanel, SamplesPanel } from './panels/results.tsx';
import { RunPanel } from './panels/run.tsx';
import { StandardsPanel } from './panels/standards.tsx';
import { StatusBar } from './panels/status.tsx';
import { BenchContext, NO_OUTCOME } from './parts/bench.ts';
import { type History, useHistory } from './work/use-history.ts';
import type { Work } from './work/work.ts';

/** A table of more columns than this gets more of the page. */
const NARROW = 4;

/** Typing readings changes nothing that is fitted. */
function useOutcome(work: Work): Outcome {
  const [outcome, setOutcome] = useState(NO_OUTCOME);
  useLayoutEffect(() => {
    let current = true;
    workOut(work).then((next) => current && setOutcome(next));
    return () => {
      current = false;
    };
  }, [work.source, work.flags, work.files, work.excluded, work.method]);
  return outcome;
}

/** Ctrl+Z, and Ctrl+Y or Ctrl+Shift+Z. A field that holds text keeps its own. */
function useUndoKeys({ undo, redo }: History): void {
  useLayoutEffect(() => {
    document.onkeydown = (event) => {
      const { target, key, shiftKey } = event;
      const isField =
        (target instanceof HTMLInputElement && target.type === 'text') ||
        target instanceof HTMLTextAreaElement;
      if (!(event.ctrlKey || event.metaKey) || !/^[yz]$/i.test(key) || (isField && target.value !== ''))
        return;
      event.preventDefault();
      (shiftKey || /y/i.test(key) ? redo : undo)?.();
    };
  });
}

export function App(): JSX.Element {
  const history = useHistory();
  const { work, update } = history;
  const outcome = useOutcome(work);
  const [shown, setShown] = useState('');
  useUndoKeys(history);
  const item = outcome.items.find(({ group }) => group === shown) ?? outcome.items.at(0);
  const fit = item?.fit;
  return (
    <BenchContext.Provider value={{ work, outcome, update }}>
      <main class={(outcome.table?.columns.length ?? 0) > NARROW ? 'wide' : undefined}>
        <header>
          <h1>polycal workbench</h1>
          <p class="note">
            Your data never leave this computer. This browser keeps them until you press Clear.
          </p>
        </header>
        <StatusBar item={item} history={history} />
        <div>
          <StandardsPanel item={item} />
          {!outcome.isSaved && <ModelPanel item={item} />}
        </div>
        <div>
          {item && isRun(outcome) && <RunPanel shown={item.group} onShow={setShown} />}
          {fit && <FitPanel fit={fit} advice={item?.advice} whyNoAdvice={item?.whyNoAdvice} />}
          {fit && item.samples.length > 0 && <SamplesPanel fit={fit} samples={item.samples} />}
          {item && <ReadingsPanel item={item} />}
          {item && (fit || outcome.method) && <Downloads fit={fit} group={item.group} />}
        </div>
      </main>
    </BenchContext.Provider>
  );
}
