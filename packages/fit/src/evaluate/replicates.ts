import type { Calibration } from '../curve/calibration.ts';
import { PolyCalError } from '../outcome/error.ts';
import { requireVector } from '../problem/read-input.ts';
import type { Transform } from '../transform/transform.ts';
import { valueInward } from '../units/edge.ts';
import { requireNumber } from './check-reading.ts';

/** The same readings in a transform. Their uncertainties are carried in; one that is not stated is carried as 1. */
interface Transformed {
  readonly transform: Transform;
  readonly replicates: Replicates;
}

const transformedOf = /* @__PURE__ */ new WeakMap<Replicates, Transformed>();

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
  readonly #transformed: Transformed | undefined;

  /** For a transformed variable, give its entry in the fit's `transforms`: the readings are averaged there. */
  constructor(transform?: Transform | null) {
    if (!transform) return;
    this.#transformed = { transform, replicates: new Replicates() };
    transformedOf.set(this, this.#transformed);
  }

  /** Takes one more reading, with its standard uncertainty if that is stated. */
  add(reading: number, uncertainty?: number): this {
    if (this.#count === 0) this.#first = reading;
    else this.#sumOfSquares += ((reading - this.#plainMean()) ** 2 * this.#count) / (this.#count + 1);
    this.#count++;
    this.#sum += reading - this.#first;
    this.#least = Math.min(this.#least, reading);
    this.#greatest = Math.max(this.#greatest, reading);
    if (uncertainty !== undefined) {
      this.#stated++;
      this.#rootSumOfSquares = Math.hypot(this.#rootSumOfSquares, uncertainty);
    }
    if (this.#transformed) {
      const { transform, replicates } = this.#transformed;
      const u = uncertainty ?? 1;
      replicates.add(transform.apply(reading), u && u * Math.abs(transform.derivative(reading)));
    }
    return this;
  }

  #plainMean(): number {
    return this.#first + this.#sum / this.#count;
  }

  /** How many readings there are. */
  get count(): number {
    return this.#count;
  }

  /**
   * The mean of the readings, taken in the transform if all have a value there. It is NaN if there are none, or
   * one is not a number.
   */
  get mean(): number {
    const transformed = this.#least < this.#greatest ? this.#transformed : undefined;
    const mean = transformed?.transform.undo(transformed.replicates.mean) ?? Number.NaN;
    return Number.isNaN(mean) ? this.#plainMean() : mean;
  }

  /** The standard deviation of the readings. It is NaN if there are fewer than two. */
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
export function replicatesOf(readings: ArrayLike<number>, transform: Transform | null): Replicates {
  requireVector(readings, 'readings');
  if (readings.length === 0)
    throw new PolyCalError('TOO_FEW_POINTS', 'There are no readings. Give at least one.');
  const replicates = new Replicates(transform);
  for (let i = 0; i < readings.length; i++)
    replicates.add(requireNumber(readings[i], `reading at index ${i}`));
  return replicates;
}

/** Replicates in the variable that was fitted. */
export interface FittedReplicates {
  readonly replicates: Replicates;
  readonly mean: number;
  /** By how much the transform multiplies the uncertainty of one. */
  readonly factor: number;
}

export function replicatesInward(
  calibration: Calibration,
  quantity: 'stimulus' | 'response',
  given: Replicates,
): FittedReplicates {
  const name = calibration.data.transforms?.[quantity]?.name;
  const transformed = transformedOf.get(given);
  if (transformed?.transform.name !== name) {
    throw new PolyCalError(
      'INVALID_OPTION',
      `The replicates have another transform than the fit. Use new Replicates(fit.transforms.${quantity}).`,
    );
  }
  if (!transformed) return { replicates: given, mean: given.mean, factor: 1 };
  const { replicates } = transformed;
  const [low, high] = given.range.map((end) => valueInward(calibration, quantity, end));
  return {
    replicates,
    mean: low === high ? low : replicates.mean,
    factor: (replicates.uncertainty ?? 1) / (given.uncertainty || 1),
  };
}
