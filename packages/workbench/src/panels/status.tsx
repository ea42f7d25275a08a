import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Item, Outcome } from '../outcome/outcome.ts';
import type { Level } from '../outcome/standing.ts';
import { standingOf, verdictsOn, worstLevel } from '../outcome/standing.ts';
import { useBench } from '../parts/bench.ts';
import type { History } from '../work/use-history.ts';
import { LatestReason } from './reasons.tsx';

function statusOf({ work, items }: Outcome, item: Item | undefined): readonly [level: string, text: string] {
  if (!item) return ['plain', 'Paste, type or open a table of standards.'];
  const name = item.group && `${item.group}: `;
  if (!item.fit) return ['bad', `${name}There is no calibration. ${item.problem?.message}`];
  if (work.source.isExample)
    return ['plain', 'This is a simulated example. Paste or open your own standards.'];
  const verdicts = verdictsOn(item.fit, item);
  const others = items.filter((each) => each !== item).map((each) => standingOf(each).level);
  const count = (level: Level): number => others.filter((each) => each === level).length;
  const parts = [
    ...verdicts.map(({ headline }) => headline),
    `Degree ${item.fit.degree}.`,
    count('bad') > 0 && `Other analytes that fail: ${count('bad')}.`,
    count('caution') > 0 && `Other analytes that need a look: ${count('caution')}.`,
  ];
  return [
    worstLevel([...verdicts.map(({ level }) => level), ...others]),
    name + parts.filter(Boolean).join(' '),
  ];
}

/** The degree before the latest change, if that moved it. A fit that failed in between does not count. */
function useFormerDegree({ work }: Outcome, item: Item | undefined): number | undefined {
  const seen = useRef<{ of: readonly unknown[]; item: Item; degree: number; former?: number } | undefined>(
    undefined,
  );
  if (!item?.fit) return undefined;
  const of = [work.source.file, item.group];
  const before = seen.current?.of.every((part, i) => part === of[i]) ? seen.current : undefined;
  if (before?.item !== item) seen.current = { of, item, degree: item.fit.degree, former: before?.degree };
  return seen.current?.former === item.fit.degree ? undefined : seen.current?.former;
}

/** What the latest change did. It floats over the page, where it is in view and moves nothing. */
function LatestNotice(): JSX.Element | null {
  const { notice, update } = useBench();
  if (!notice) return null;
  const [label, instead] = notice.instead ?? [];
  return (
    <div class={`notice ${notice.isRefusal ? 'bad' : 'plain'}`}>
      <p>
        {notice.text}
        {instead && (
          <button type="button" class="remedy" onClick={() => update(() => instead)}>
            {label}
          </button>
        )}
      </p>
      <button type="button" aria-label="Dismiss" onClick={() => update((work) => work)}>
        ×
      </button>
      {notice.excludedRow !== undefined && <LatestReason row={notice.excludedRow} />}
    </div>
  );
}

/** It stays in view at any width, and has one height whatever it says. */
export function StatusBar({ item, history }: { item: Item | undefined; history: History }): JSX.Element {
  const { outcome } = useBench();
  const { isKept, undo, redo, clear } = history;
  const [level, text] = useMemo(() => statusOf(outcome, item), [outcome, item]);
  const former = useFormerDegree(outcome, item);
  return (
    <div class={`status ${isKept ? level : 'bad'}`}>
      <div role="status">
        <p title={text}>
          {!isKept && <strong>This work cannot be kept here: download it before you close the page. </strong>}
          {text}
          {former !== undefined && (
            <strong>{` The degree changed from ${former} to ${item?.fit?.degree}.`}</strong>
          )}
        </p>{' '}
        <LatestNotice />
      </div>
      <div class="buttons">
        <button type="button" disabled={!undo} onClick={undo}>
          Undo
        </button>
        <button type="button" disabled={!redo} onClick={redo}>
          Redo
        </button>
        <button
          type="button"
          class="final"
          title="Forget all the work. This cannot be undone."
          onClick={clear}
        >
          Clear
        </button>
      </div>
    </div>
  );
}
