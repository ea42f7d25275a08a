import { type Context, createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Outcome } from '../outcome/outcome.ts';
import type { Question } from '../outcome/question.ts';
import type { Edit, Notice, Update } from '../work/use-history.ts';
import { NO_WORK, type Work } from '../work/work.ts';

/** What every part of the page may read and change. */
export interface Bench {
  readonly work: Work;
  /** What follows from the work. While a change is being worked out, this is still the outcome of the work before it. */
  readonly outcome: Outcome;
  readonly update: Update;
  /** What the latest change did. */
  readonly notice?: Notice;
  /** Makes a change, or asks which one is meant. */
  readonly propose: (change: Edit | Question) => void;
}

export const NO_OUTCOME: Outcome = { work: NO_WORK, items: [], warnings: [] };

export const BenchContext: Context<Bench> = createContext<Bench>({
  work: NO_WORK,
  outcome: NO_OUTCOME,
  update() {},
  propose() {},
});

export const useBench = (): Bench => useContext(BenchContext);
