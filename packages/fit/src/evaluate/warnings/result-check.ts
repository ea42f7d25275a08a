import type { Warning, WarningCode } from '../../outcome/warning.ts';

/** One reason to doubt the stimulus x of a reading y. The test is apart from its words, since a long file needs only the test. */
export interface ResultCheck {
  readonly code: WarningCode;
  /** `bare` says that the reading's scatter is the calibration's own. */
  fails(x: number, y: number, bare: boolean): boolean;
  explain(x: number, y: number): Warning;
}
