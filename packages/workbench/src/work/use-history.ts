import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { store, storedWork } from './storage.ts';
import { EXAMPLE_WORK, type Work } from './work.ts';

/** What a change did, and another thing that may have been meant. */
export interface Notice {
  readonly text: string;
  readonly instead?: readonly [label: string, work: Work];
}

export interface Step {
  /** Changes with the same name, such as the keystrokes in one field, are undone together. */
  readonly name?: string;
  readonly notice?: Notice;
}

export type Update = (change: (work: Work) => Work, step?: Step) => void;

interface State extends Step {
  readonly past: readonly Work[];
  readonly work: Work;
  readonly future: readonly Work[];
}

export interface History {
  readonly work: Work;
  readonly notice: Notice | undefined;
  /** Whether the work would survive a reload. */
  readonly isKept: boolean;
  readonly update: Update;
  /** `undefined` if there is nothing to undo. */
  readonly undo: (() => void) | undefined;
  readonly redo: (() => void) | undefined;
}

const MOST_STEPS = 200;

function firstState(): State {
  const work = storedWork();
  const notice = work?.source.file.bytes.length
    ? { text: 'Your earlier work on this computer was restored.' }
    : undefined;
  return { past: [], work: work ?? EXAMPLE_WORK, future: [], notice };
}

const undone = ({ past, work, future }: State): State =>
  past.length === 0
    ? { past, work, future }
    : { past: past.slice(0, -1), work: past[past.length - 1], future: [work, ...future] };

const redone = ({ past, work, future }: State): State =>
  future.length === 0
    ? { past, work, future }
    : { past: [...past, work], work: future[0], future: future.slice(1) };

export function useHistory(): History {
  const [state, setState] = useState(firstState);
  const [isKept, setKept] = useState(true);
  const [opened] = useState(state.work);
  const { work, past, future, notice } = state;
  // Merely opening the page must not write over what another tab has kept since.
  useLayoutEffect(() => {
    if (work !== opened || future.length > 0) setKept(store(work));
  }, [work]);
  useEffect(() => {
    window.onbeforeunload = isKept ? null : (event) => event.preventDefault();
  }, [isKept]);
  const update: Update = (change, step = {}) =>
    setState((before) => {
      const next = change(before.work);
      if (next === before.work) return { ...before, notice: step.notice };
      const continues = step.name !== undefined && step.name === before.name;
      const earlier = continues ? before.past : [...before.past.slice(1 - MOST_STEPS), before.work];
      return { ...step, past: earlier, work: next, future: [] };
    });
  return {
    work,
    notice,
    isKept,
    update,
    undo: past.length > 0 ? () => setState(undone) : undefined,
    redo: future.length > 0 ? () => setState(redone) : undefined,
  };
}
