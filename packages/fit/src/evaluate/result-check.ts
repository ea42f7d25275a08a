import type { WarningCode } from '../outcome/warning.ts';

/** One reason to doubt a stimulus x. The test is apart from its words, since a long file needs only the test. */
export interface ResultCheck {
  readonly code: WarningCode;
  fails(x: number): boolean;
  explain(x: number): string;
}
