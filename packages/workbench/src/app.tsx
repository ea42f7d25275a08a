import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useWidths } from './grid/widths.tsx';
import type { Item } from './outcome/outcome.ts';
import { isRun, type Outcome } from './outcome/outcome.ts';
import type { Question } from './outcome/question.ts';
import { workOut } from './outcome/work-out.ts';
import { ComparisonPanel } from './panels/comparison.tsx';
import { CorrectionsPanel } from './panels/corrections.tsx';
import { Downloads } from './panels/downloads.tsx';
import { FitPanel } from './panels/fit.tsx';
import { ModelPanel } from './panels/model.tsx';
import { ReadBackPanel } from './panels/read-back.tsx';
import { ReadingsPanel } from './panels/readings.tsx';
import { SamplesPanel } from './panels/results.tsx';
import { RunPanel } from './panels/run.tsx';
import { StandardsPanel } from './panels/standards.tsx';
import { StatusBar } from './panels/status.tsx';
import { BenchContext, NO_OUTCOME, useBench } from './parts/bench.ts';
import { Held } from './parts/held.tsx';
import { QuestionDialog } from './parts/question.tsx';
import { isTextField } from './parts/text-field.ts';
import { useSteadyField } from './parts/use-steady-field.ts';
import type { Edit } from './work/use-history.ts';
import { type History, useHistory } from './work/use-history.ts';
import type { Work } from './work/work.ts';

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
function useUndoKeys({ undo, redo }: Partial<History>): void {
  useLayoutEffect(() => {
    document.onkeydown = (event) => {
      const { target, key, shiftKey } = event;

      if (
        !(event.ctrlKey || event.metaKey) ||
        !/^[yz]$/i.test(key) ||
        (isTextField(target) && target.value !== '')
      )
        return;
      event.preventDefault();
      (shiftKey || /y/i.test(key) ? redo : undo)?.();
    };
  });
}

/** What the curve is used for. Its tables have the whole width of the page, so that their verdicts are in view. */
function Uses({ item }: { item: Item }): JSX.Element {
  const { outcome } = useBench();
  const { fit, samples, group } = item;
  return (
    <div class="across">
      <Held isEmptied={!fit}>
        {fit && samples.length > 0 && <SamplesPanel fit={fit} samples={samples} />}
        {fit && <ReadBackPanel fit={fit} />}
      </Held>
      <ReadingsPanel item={item} />
      <CorrectionsPanel fit={fit} />
      <ComparisonPanel item={item} />
      {(fit || outcome.method) && <Downloads fit={fit} group={group} />}
    </div>
  );
}

/** A number that is new for each source, so that nothing which was opened or chosen for one stays for the next. */
function useSourceKey({ work }: Outcome): number {
  const count = useRef(0);
  return useMemo(() => ++count.current, [work.source.file]);
}

function Workbench({ history }: { history: History }): JSX.Element {
  const { work, notice, update } = history;
  const outcome = useOutcome(work);
  const [shown, setShown] = useState('');
  const [question, ask] = useState<Question>();
  const { isWide } = useWidths(outcome);
  const sourceKey = useSourceKey(outcome);
  const propose = (change: Edit | Question): void =>
    'answers' in change ? ask(change) : update(() => change);
  const answer = (next?: Edit | Question): void => {
    ask(undefined);
    if (next) propose(next);
  };
  useSteadyField();
  useUndoKeys(question ? {} : history);
  const item = outcome.items.find(({ group }) => group === shown) ?? outcome.items.at(0);
  return (
    <BenchContext.Provider value={{ work, outcome, notice, update, propose }}>
      <main class={isWide ? 'wide' : undefined}>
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
        <Held isEmptied={item !== undefined && !item.fit}>
          {item && isRun(outcome) && <RunPanel shown={item.group} onShow={setShown} />}
          {item?.fit && <FitPanel fit={item.fit} advice={item.advice} whyNoAdvice={item.whyNoAdvice} />}
        </Held>
        {item && <Uses key={sourceKey} item={item} />}
        {question && <QuestionDialog question={question} onClose={answer} />}
      </main>
    </BenchContext.Provider>
  );
}

/** After Clear the whole page is drawn anew, since a field would otherwise keep its own steps to undo. */
export function App(): JSX.Element {
  const history = useHistory();
  return <Workbench key={history.clearing} history={history} />;
}
