import type { UncertaintyLike } from '@polycal/uncertainty';

/** The ends of a coverage interval. */
export interface Ends {
  /** The lower end. */
  readonly low: number;
  /** The upper end. */
  readonly high: number;
}

/** An uncertain number. It follows Student's t, unless it has intervals of its own that are uneven. */
export interface Judged extends UncertaintyLike {
  /** The interval that covers a probability. Default: the value ± k·u. */
  interval?(p?: number): Ends;
}
