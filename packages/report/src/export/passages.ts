import type { Curve } from './curve.ts';
import { type Notation, type Passage, passageOf } from './notation.ts';
import { varianceOfReadings } from './reading-scatter.ts';

/** An uncertainty with the errors of a new occasion added. `hypot` joins two, and `at` evaluates one list of coefficients. */
export const withOccasion = (
  { occasion }: Curve,
  u: string,
  hypot: string,
  at: (coefficients: readonly number[]) => string,
): string => occasion.reduce((sum, error) => `${hypot}(${sum}, ${at(error)})`, u);

/** What a writer of code needs besides the curve's numbers. */
export interface Passages {
  readonly x: Passage;
  readonly y: Passage;
  /** The variance of the mean of n bare readings. */
  readonly variance: string;
  /** The stated uncertainty of a response, in the fitted response. */
  statedIn(u: string, value: string): string;
  /** The square root of `variance`, in the fitted response. */
  scatterIn(u: string): string;
}

/** The expressions of one language, given the names or cells that hold x, y and n. */
export function passagesOf(
  { transforms, scatter }: Curve,
  notation: Notation,
  names = { x: 'x', y: 'y', n: 'n' },
): Passages {
  const [x, y] = [passageOf(transforms.stimulus, notation), passageOf(transforms.response, notation)];
  // A cautious fit that enlarged the stated uncertainties of its standards enlarges that of a reading too.
  const enlarged = (u: string): string =>
    scatter.statedFactor === 1 ? u : `${notation.number(scatter.statedFactor)} * ${u}`;
  return {
    x,
    y,
    statedIn: (u, value) => y.carryIn(enlarged(u), value),
    variance: varianceOfReadings(scatter, notation, { ...names, fittedX: x.inward(names.x) }),
    scatterIn: (u) => (scatter.rule ? y.carryIn(u, names.y) : u),
  };
}
