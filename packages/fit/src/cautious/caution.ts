import type { ScatterSize } from './components.ts';
import type { ScatterShape } from './scatter-shape.ts';

/** What a cautious fit found, which its results depend on. */
export interface Caution extends ScatterSize {
  /** The uncertainty of each response in the fit, before `scale`. Absent if it is as stated. */
  readonly uy?: readonly number[];
  /** How the scatter grows. Absent if weights or uncertainties were given, and so fix that. */
  readonly shape?: ScatterShape;
  /** The error curve that allows for the degree, as Chebyshev coefficients. Absent if the degree was given, or no level is spare. */
  readonly allowance?: readonly number[];
}
