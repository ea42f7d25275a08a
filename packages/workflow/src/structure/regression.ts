import type { Observation, Observed } from './observations.ts';

/** The terms of an effect on one observation. */
export type Terms = (observation: Observation) => readonly number[];

/** The variance of one reading, up to a factor. */
export type Variance = (observation: Observation) => number;

/** A term that keeps less than this part of its length is already among the others. */
const DEPENDENT = 1e-7;

function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/**
 * A weighted regression of the residuals, to which effects are added one after another by Gram and Schmidt's method. It
 * starts with a mean for each level, or else with the terms by which the curve may be out.
 */
export class Regression {
  /** The weighted residuals that are left. */
  left: number[];
  dof: number;
  readonly #observations: readonly Observation[];
  readonly #roots: number[];
  /** The index of each observation's level, and the sum of the weights at each. They are empty unless levels have means of their own. */
  readonly #levelOf: number[] = [];
  readonly #weights: number[] = [];
  readonly #basis: number[][] = [];
  #logDeterminant = 0;

  constructor({ all, isRepeated }: Observed, variance: Variance) {
    this.#observations = all;
    this.#roots = all.map((each) => Math.sqrt(each.count / variance(each)));
    if (isRepeated) {
      const levels = new Map<number, number>();
      this.#levelOf = all.map(({ x }) => levels.get(x) ?? levels.set(x, levels.size).size - 1);
      this.#weights = this.#sumsByLevel(this.#roots, levels.size);
    }
    for (const weight of this.#weights) this.#logDeterminant += Math.log(weight) / 2;
    this.dof = all.length - this.#weights.length;
    this.left = this.#rest(all.map(({ residual }, i) => residual * this.#roots[i]));
    this.add(({ terms }) => terms);
  }

  /** The weighted sum of a weighted vector at each of so many levels. */
  #sumsByLevel(vector: readonly number[], count: number): number[] {
    const sums = new Array<number>(count).fill(0);
    for (let i = 0; i < this.#levelOf.length; i++) sums[this.#levelOf[i]] += this.#roots[i] * vector[i];
    return sums;
  }

  /** Overwrites a weighted vector with the part of it that nothing so far explains. */
  #rest(vector: number[]): number[] {
    const sums = this.#sumsByLevel(vector, this.#weights.length);
    for (let i = 0; i < this.#levelOf.length; i++) {
      const level = this.#levelOf[i];
      vector[i] -= (this.#roots[i] * sums[level]) / this.#weights[level];
    }
    for (const direction of this.#basis) {
      const size = dot(direction, vector);
      for (let i = 0; i < vector.length; i++) vector[i] -= size * direction[i];
    }
    return vector;
  }

  /** Fits a further effect. */
  add(terms: Terms): this {
    const rows = this.#observations.map(terms);
    for (let j = 0; j < rows[0].length; j++) {
      const column = rows.map((row, i) => row[j] * this.#roots[i]);
      const whole = Math.sqrt(dot(column, column));
      const length = Math.sqrt(dot(this.#rest(column), column));
      if (!(length > DEPENDENT * whole)) continue;
      const direction = column.map((entry) => entry / length);
      const size = dot(direction, this.left);
      this.left = this.left.map((entry, i) => entry - size * direction[i]);
      this.#basis.push(direction);
      this.#logDeterminant += Math.log(length);
      this.dof--;
    }
    return this;
  }

  get sumOfSquares(): number {
    return dot(this.left, this.left);
  }

  /** The residuals that are left, in the user's unit. */
  get residuals(): number[] {
    return this.left.map((entry, i) => entry / this.#roots[i]);
  }

  /** The logarithm of the restricted likelihood, with the scale integrated out. */
  get likelihood(): number {
    return (
      this.#roots.reduce((sum, root) => sum + Math.log(root), 0) -
      this.#logDeterminant -
      (this.dof * Math.log(this.sumOfSquares)) / 2
    );
  }
}
