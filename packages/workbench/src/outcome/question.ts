import type { Edit } from '../work/use-history.ts';

/** What is asked when input could be meant in several ways. Nothing changes until it is answered. */
export interface Question {
  readonly text: string;
  /** An answer may lead to a further question. */
  readonly answers: readonly (readonly [label: string, next: Edit | Question])[];
}
