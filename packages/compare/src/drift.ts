import { sum } from '@polycal/uncertainty';
import { changeAt } from './change.ts';
import type { Dated } from './dates.ts';

/** A straight line through the calibrations of a history, at one stimulus. A change is measured from the newest. */
export class Drift {
  readonly stimulus: number;
  /** The change of each calibration. */
  readonly changes: readonly number[];
  readonly perDay: number;
  readonly #meanDay: number;
  readonly #meanChange: number;
  /** The sum of squares of the days about their mean. */
  readonly #spread: number;
  /** The standard deviation of one calibration: the larger of their scatter about the line, and of their own uncertainty. */
  readonly #deviation: number;

  constructor(history: readonly Dated[], stimulus: number) {
    const count = history.length;
    const changes = history.map((each) => changeAt(history[count - 1], each, stimulus));
    const mean = sum(changes).div(count);
    const total = (term: (k: number) => number): number =>
      history.reduce((partial, _, k) => partial + term(k), 0);
    this.stimulus = stimulus;
    this.changes = changes.map(({ value }) => value);
    this.#meanDay = total((k) => history[k].day) / count;
    this.#meanChange = mean.value;
    this.#spread = total((k) => (history[k].day - this.#meanDay) ** 2);
    this.perDay = total((k) => (history[k].day - this.#meanDay) * this.changes[k]) / this.#spread;
    const scatter = total((k) => (this.changes[k] - this.changeOn(history[k].day)) ** 2) / (count - 2);
    // What all the calibrations have in common, such as one reference, cancels in their differences from their mean.
    const own = total((k) => changes[k].sub(mean).variance) / (count - 1);
    this.#deviation = Math.sqrt(Math.max(scatter, own));
  }

  get uncertaintyPerDay(): number {
    return this.#deviation / Math.sqrt(this.#spread);
  }

  /** The change that the line gives for a day. */
  changeOn(day: number): number {
    return this.#meanChange + this.perDay * (day - this.#meanDay);
  }

  /** The standard uncertainty of that change. */
  uncertaintyOn(day: number): number {
    return this.#deviation * Math.sqrt(1 / this.changes.length + (day - this.#meanDay) ** 2 / this.#spread);
  }
}
