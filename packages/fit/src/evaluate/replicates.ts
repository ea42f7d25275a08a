import { PolyCalError } from '../outcome/error.ts';
import { requireVector } from '../problem/read-input.ts';
import { requireNumber } from './check-reading.ts';

/** The readings of one sample, summed as they come, so that any number of them takes no more memory than one. */
export class Replicates {
  #count = 0;
  #first = Number.NaN;
  /** Of the readings less the first, which keeps the digits of readings far from zero. */
  #sum = 0;
  /** Of the readings about their mean, by Welford's method. */
  #sumOfSquares = 0;
  #least = Infinity;
  #greatest = -Infinity;
  #stated = 0;
  #rootSumOfSquares = 0;

  /** Takes one more reading, with its standard uncertainty if that is stated. */
  add(reading: number, uncertainty?: number): this {
    if (this.#count === 0) this.#first = reading;
    else this.#sumOfSquares += ((reading - this.mean) ** 2 * this.#count) / (this.#count + 1);
    this.#count++;
    this.#sum += reading - this.#first;
    this.#least = Math.min(this.#least, reading);
    this.#greatest = Math.max(this.#greatest, reading);
    if (uncertainty !== undefined) {
      this.#stated++;
      this.#rootSumOfSquares = Math.hypot(this.#rootSumOfSquares, uncertainty);
    }
    return this;
  }

  /** How many readings there are. */
  get count(): number {
    return this.#count;
  }

  /** Their mean. NaN if there are none, or one is not a number. */
  get mean(): number {
    return this.#first + this.#sum / this.#count;
  }

  /** Their standard deviation. NaN if there are fewer than two. */
  get standardDeviation(): number {
    return Math.sqrt(this.#sumOfSquares / Math.max(0, this.#count - 1));
  }

  /** The least and the greatest of them. */
  get range(): [number, number] {
    return [this.#least, this.#greatest];
  }

  /** The root mean square of their stated uncertainties: `undefined` if none has one, and NaN if only some have. */
  get uncertainty(): number | undefined {
    if (this.#stated === 0) return undefined;
    return this.#stated === this.#count ? this.#rootSumOfSquares / Math.sqrt(this.#count) : Number.NaN;
  }
}

/** Sums a list of readings, which must all be numbers. */
export function replicatesOf(readings: ArrayLike<number>): Replicates {
  requireVector(readings, 'readings');
  if (readings.length === 0)
    throw new PolyCalError('TOO_FEW_POINTS', 'There are no readings. Give at least one.');
  const replicates = new Replicates();
  for (let i = 0; i < readings.length; i++)
    replicates.add(requireNumber(readings[i], `reading at index ${i}`));
  return replicates;
}
