import { acceptanceOf, verdictOf } from '@polycal/report';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Item, Outcome } from '../outcome/outcome.ts';
import { useBench } from '../parts/bench.ts';
import type { History } from '../work/use-history.ts';
import { NO_WORK } from '../work/work.ts';

function statusOf({ work, items }: Outcome, item: Item | undefined): readonly [level: string, text: string] {
  if (!item) return ['plain', 'Paste, type or open a table of standards.'];
  const name = item.group && `${item.group}: `;
  if (!item.fit)
    return ['bad', `${name}There is no calibration until the problem marked in red is put right.`];
  if (work.source.isExample)
    return ['plain', 'This is a simulated example. Paste or open your own standards.'];
  const { level, headline } = verdictOf(item.fit);
  const onRun = acceptanceOf(item.fit);
  const failed = items.filter(
    (each) => each !== item && (!each.fit || each.fit.annotations.acceptance?.passed === false),
  ).length;
  const parts = [
    onRun?.headline,
    headline,
    `Degree ${item.fit.degree}.`,
    failed > 0 && `Other analytes that fail: ${failed}.`,
  ];
  return [onRun?.level === 'bad' || failed > 0 ? 'bad' : level, name + parts.filter(Boolean).join(' ')];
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

/** It stays in view at any width. */
export function StatusBar({ item, history }: { item: Item | undefined; history: History }): JSX.Element {
  const { outcome, update } = useBench();
  const { notice, isKept, undo, redo } = history;
  const [level, text] = statusOf(outcome, item);
  const former = useFormerDegree(outcome, item);
  const clear = (): void =>
    update(() => NO_WORK, { notice: { text: 'Cleared, from the page and from this computer.' } });
  const [label, instead] = notice?.instead ?? [];
  return (
    <div class={`status ${level}`}>
      <p role="status">
        {text}
        {former !== undefined && (
          <strong>{` The degree changed from ${former} to ${item?.fit?.degree}.`}</strong>
        )}
        {notice && <span class="notice"> {notice.text}</span>}
        {!isKept && <strong> This work cannot be kept here: download it before you close the page.</strong>}
      </p>
      <div class="buttons">
        {instead && (
          <button type="button" onClick={() => update(() => instead)}>
            {label}
          </button>
        )}
        <button type="button" disabled={!undo} onClick={undo}>
          Undo
        </button>
        <button type="button" disabled={!redo} onClick={redo}>
          Redo
        </button>
        <button type="button" onClick={clear}>
          Clear
        </button>
      </div>
    </div>
  );
}
