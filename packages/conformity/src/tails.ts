import { chiSquarePValue, coverageFactor, fPValue } from '@polycal/uncertainty';
import type { Ends, Judged } from './judged.ts';

/** An interval is uneven if its halves differ by more than this part of its width. */
const EVEN = 1e-6;
/** A limit that the interval of this probability does not reach has no tail to speak of. */
const WIDEST = 1 - 1e-12;
const BISECTIONS = 44;
/** With more degrees of freedom than this, Student's t is normal to the digits that F keeps. */
const MOST_DOF = 1e9;

/** The probability that Student's t is further than k from zero. */
const bothTails = (k: number, dof: number): number =>
  dof > MOST_DOF ? chiSquarePValue(k * k, 1) : fPValue(k * k, 1, dof);

/** Whether the halves of an interval differ, as those of a result under a transform do. */
export const isUneven = (value: number, { low, high }: Ends): boolean =>
  !(
    Math.abs(high - value - (value - low)) <
    EVEN * (high - low) + 8 * Number.EPSILON * Math.abs(value) + Number.MIN_VALUE
  );

/** The tail beyond a limit, as the intervals of a result show it: half of what the one that ends there leaves out. */
function tailByIntervals(value: number, dof: number, interval: (p: number) => Ends, limit: number): number {
  const reaches = (p: number): boolean =>
    limit > value ? interval(p).high >= limit : interval(p).low <= limit;
  if (!reaches(WIDEST)) return 0;
  let [short, long] = [0, Math.log1p(coverageFactor(WIDEST, dof))];
  const tailAt = (place: number): number => bothTails(Math.expm1(place), dof);
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (short + long) / 2;
    if (reaches(Math.max(Number.EPSILON, 1 - tailAt(middle)))) long = middle;
    else short = middle;
  }
  return tailAt(long) / 2;
}

/** The probability that the true value is beyond a limit, on the side away from the result. */
export function tailBeyond(result: Judged, limit: number, isEven: boolean): number {
  const { value, uncertainty, dof = Infinity } = result;
  if (!Number.isFinite(limit) || uncertainty === 0) return 0;
  if (limit === value) return 0.5;
  if (isEven || !result.interval) return bothTails((limit - value) / uncertainty, dof) / 2;
  return tailByIntervals(value, dof, result.interval.bind(result), limit);
}
