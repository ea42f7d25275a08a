import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { clearStore, latestClearing, store, storedWork } from './storage.ts';
import { EXAMPLE_WORK, NO_WORK, type Work } from './work.ts';

/** What a change did. */
export interface Notice {
  readonly text: string;
  /** Whether nothing was done, because something is wrong. */
  readonly isRefusal?: boolean;
  /** Another thing that may have been meant. */
  readonly instead?: readonly [label: string, work: Work];
  /** The row that was left out, for which a reason is asked. */
  readonly excludedRow?: number;
}

/** The work after a change, with what to say of it. */
export type Edit = readonly [work: Work, notice?: Notice];

export interface Step {
  /** Changes with the same name, such as the keystrokes in one field, are undone together. */
  readonly name?: string;
}

export type Update = (change: (work: Work) => Work | Edit, step?: Step) => void;

interface State extends Step {
  readonly past: readonly Work[];
  readonly work: Work;
  readonly future: readonly Work[];
  readonly notice?: Notice;
  /** The stamp of the latest Clear that this tab knows of. */
  readonly clearing: string;
}

export interface History {
  readonly work: Work;
  readonly notice: Notice | undefined;
  /** Whether the work would survive a reload. */
  readonly isKept: boolean;
  readonly update: Update;
  /** Forgets the work and all its steps, in every tab. */
  readonly clear: () => void;
  /** It changes with each Clear. */
  readonly clearing: string;
  /** `undefined` if there is nothing to undo. */
  readonly undo: (() => void) | undefined;
  readonly redo: (() => void) | undefined;
}

const MOST_STEPS = 200;

const freshState = (work: Work, text?: string): State => ({
  past: [],
  work,
  future: [],
  notice: text ? { text } : undefined,
  clearing: latestClearing(),
});

function firstState(): State {
  const work = storedWork();
  if (!work) return freshState(latestClearing() ? NO_WORK : EXAMPLE_WORK);
  const isEmpty = work.source.file.bytes.length === 0 && Object.keys(work.source.edits).length === 0;
  return freshState(work, isEmpty ? undefined : 'Your earlier work on this computer was restored.');
}

const undone = ({ past, work, future, clearing }: State): State =>
  past.length === 0
    ? { past, work, future, clearing }
    : { past: past.slice(0, -1), work: past[past.length - 1], future: [work, ...future], clearing };

const redone = ({ past, work, future, clearing }: State): State =>
  future.length === 0
    ? { past, work, future, clearing }
    : { past: [...past, work], work: future[0], future: future.slice(1), clearing };

const afterAnyClearing = (state: State): State =>
  state.clearing === latestClearing() ? state : freshState(NO_WORK, 'The work was cleared in another tab.');

export function useHistory(): History {
  const [state, setState] = useState(firstState);
  const [isKept, setKept] = useState(true);
  const { work, past, future, notice, clearing } = state;
  useLayoutEffect(() => {
    // A tab that was asleep may have missed a Clear.
    if (clearing !== latestClearing()) setState(afterAnyClearing);
    // Merely opening the page must not write over what another tab has kept since.
    else setKept(past.length + future.length === 0 || store(work));
  }, [work]);
  useLayoutEffect(() => {
    window.onstorage = () => setState(afterAnyClearing);
    window.onfocus = () => setState(afterAnyClearing);
  }, []);
  useEffect(() => {
    window.onbeforeunload = isKept ? null : (event) => event.preventDefault();
  }, [isKept]);
  const update: Update = (change, step = {}) =>
    setState((before) => {
      const result = change(before.work);
      const [next, notice]: Edit = 'source' in result ? [result] : result;
      if (next === before.work) return { ...before, notice };
      const continues = step.name !== undefined && step.name === before.name;
      const earlier = continues ? before.past : [...before.past.slice(1 - MOST_STEPS), before.work];
      return { ...step, notice, past: earlier, work: next, future: [], clearing: before.clearing };
    });
  return {
    work,
    notice,
    isKept,
    update,
    clearing,
    clear() {
      clearStore();
      setState(freshState(NO_WORK, 'Cleared, from the page and from this computer.'));
    },
    undo: past.length > 0 ? () => setState(undone) : undefined,
    redo: future.length > 0 ? () => setState(redone) : undefined,
  };
}
