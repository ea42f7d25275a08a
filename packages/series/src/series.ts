import { addScaled, divide, multiply, substitute, trimmed } from './algebra.ts';
import { differentiate, integrate } from './calculus.ts';
import { finiteCopy, requireWhole } from './checks.ts';
import { clenshaw } from './clenshaw.ts';
import { checkedDomain, fromScaled, toScaled } from './domain.ts';
import { SeriesError } from './error.ts';
import { interpolate } from './interpolate.ts';
import { isMonotonic } from './monotonic.ts';
import type { Domain, PolynomialSeries } from './polynomial-series.ts';
import { fromPowers, toPowers } from './powers.ts';
import { scaledRoots } from './roots.ts';

/** A `Series` as JSON. */
export interface SeriesJSON {
  /** The basis of the series, which is always Chebyshev. */
  readonly basis: 'chebyshev';
  /** The interval of x that maps to −1 ≤ t ≤ 1. */
  readonly domain: Domain;
  /** cₖ of Σ cₖTₖ(t), in ascending degree, with c₀ not halved. */
  readonly coefficients: readonly number[];
}

/** The Chebyshev coefficients of `other`, which may be of any series type, on the domain of `series`. */
function operand(series: Series, other: PolynomialSeries): readonly number[] {
  if (other.domain[0] !== series.domain[0] || other.domain[1] !== series.domain[1]) {
    throw new SeriesError(
      'DOMAIN_MISMATCH',
      `The domains [${series.domain}] and [${other.domain}] differ. Move one series with onDomain first.`,
    );
  }
  return Series.from(other).coefficients;
}

/** An immutable Chebyshev series Σ cₖTₖ(t), where t is x mapped from the domain to [−1, 1]. c₀ is not halved. */
export class Series implements PolynomialSeries {
  /** The name of its basis, as a saved series gives it. */
  readonly basis = 'chebyshev';
  /** One less than the number of coefficients, even if the last is 0. */
  readonly degree: number;
  /** The interval of x that maps to −1 ≤ t ≤ 1. */
  readonly domain: Domain;
  /** cₖ of Σ cₖTₖ(t), in ascending degree, with c₀ not halved. */
  readonly coefficients: readonly number[];

  /** The domain defaults to [−1, 1]. Throws `NOT_FINITE`, `INVALID_DOMAIN`, or `INVALID_ARGUMENT` if there are no coefficients. */
  constructor(coefficients: ArrayLike<number>, domain: Domain = [-1, 1]) {
    this.coefficients = Object.freeze(finiteCopy(coefficients, 'coefficient'));
    this.degree = this.coefficients.length - 1;
    if (this.degree < 0)
      throw new SeriesError('INVALID_ARGUMENT', 'A series needs at least one coefficient.');
    this.domain = checkedDomain(domain);
    Object.freeze(this);
  }

  /** The Chebyshev series that equals a series of any type. */
  static from(series: PolynomialSeries): Series {
    if ('basis' in series && series.basis === 'chebyshev')
      return new Series(series.coefficients, series.domain);
    return Series.interpolate((x) => series.evaluate(x), series.degree, series.domain);
  }

  /** Σ aₖxᵏ, constant first. Throws as the constructor does. */
  static fromPowers(powers: ArrayLike<number>, domain: Domain): Series {
    return new Series(fromPowers(finiteCopy(powers, 'power coefficient'), checkedDomain(domain)), domain);
  }

  /** Π (x − rₖ). Throws `NOT_FINITE` and `INVALID_DOMAIN`. */
  static fromRoots(roots: ArrayLike<number>, domain: Domain): Series {
    const [low, high] = checkedDomain(domain);
    const factors = finiteCopy(roots, 'root').map((root) => [
      (low - root + (high - root)) / 2,
      (high - low) / 2,
    ]);
    return new Series(factors.reduce(multiply, [1]), domain);
  }

  /** The series that equals f at `degree + 1` Chebyshev points. Throws `NOT_FINITE`, `INVALID_ARGUMENT` and `INVALID_DOMAIN`. */
  static interpolate(f: (x: number) => number, degree: number, domain: Domain): Series {
    requireWhole(degree, 'degree');
    return new Series(interpolate(f, degree, checkedDomain(domain)), domain);
  }

  /** Reads what `toJSON` gives. Throws `INVALID_JSON` for anything else. */
  static fromJSON(doc: unknown): Series {
    try {
      const { basis, coefficients, domain } = doc as SeriesJSON;
      if (basis !== 'chebyshev') throw new Error(`Its basis is ${JSON.stringify(basis)}.`);
      return new Series(coefficients, checkedDomain(domain));
    } catch (error) {
      throw new SeriesError(
        'INVALID_JSON',
        `This is not a saved Chebyshev series. ${(error as Error).message}`,
      );
    }
  }

  /** The value at x, inside the domain or not. */
  evaluate(x: number): number {
    return clenshaw(this.coefficients, toScaled(x, this.domain));
  }

  /** The derivative with respect to x, of order 1 by default. Throws `INVALID_ARGUMENT` unless the order is whole. */
  derivative(order = 1): Series {
    requireWhole(order, 'order');
    let c = this.coefficients;
    for (let k = 0; k < Math.min(order, this.degree + 1); k++)
      c = differentiate(c, 2 / (this.domain[1] - this.domain[0]));
    return new Series(c, this.domain);
  }

  /** The integral from `from` (default: the low end of the domain) to x. */
  integral(from: number = this.domain[0]): Series {
    const c = integrate(this.coefficients, (this.domain[1] - this.domain[0]) / 2);
    return new Series(c.with(0, -clenshaw(c, toScaled(from, this.domain))), this.domain);
  }

  /** The real roots in the domain, ascending; a multiple root once. A constant, even zero, has none. */
  roots(): number[] {
    const [low, high] = this.domain;
    const endSlack = (2 * Number.EPSILON * Math.max(Math.abs(low), Math.abs(high))) / (high - low);
    return scaledRoots(this.coefficients, endSlack).map((t) => fromScaled(t, this.domain));
  }

  /** Whether the series only rises, or only falls, over the domain. A constant does neither. */
  isMonotonic(): boolean {
    return isMonotonic(this.coefficients);
  }

  /** The sum. Throws `DOMAIN_MISMATCH`. */
  add(other: PolynomialSeries): Series {
    return new Series(addScaled(this.coefficients, operand(this, other), 1), this.domain);
  }

  /** The difference. Throws `DOMAIN_MISMATCH`. */
  sub(other: PolynomialSeries): Series {
    return new Series(addScaled(this.coefficients, operand(this, other), -1), this.domain);
  }

  /** The product. Throws `DOMAIN_MISMATCH`. */
  mul(other: PolynomialSeries): Series {
    return new Series(multiply(this.coefficients, operand(this, other)), this.domain);
  }

  /** this = quotient × divisor + remainder. Throws `DOMAIN_MISMATCH` and `DIVISION_BY_ZERO`. */
  div(divisor: PolynomialSeries): { quotient: Series; remainder: Series } {
    const c = trimmed(operand(this, divisor), 0);
    if (c.at(-1) === 0) throw new SeriesError('DIVISION_BY_ZERO', 'The divisor is the zero series.');
    const [quotient, remainder] = divide(this.coefficients, c).map((part) => new Series(part, this.domain));
    return { quotient, remainder };
  }

  /** The series times a number. Throws `NOT_FINITE`. */
  scale(factor: number): Series {
    return new Series(addScaled([], this.coefficients, factor), this.domain);
  }

  /** This series without trailing coefficients of at most `tolerance` (default 0) times the largest. Throws `INVALID_ARGUMENT` if that is negative. */
  trim(tolerance = 0): Series {
    if (!(tolerance >= 0))
      throw new SeriesError('INVALID_ARGUMENT', `The tolerance is ${tolerance}. Give 0 or more.`);
    const largest = Math.max(...this.coefficients.map(Math.abs));
    return new Series(trimmed(this.coefficients, tolerance * largest), this.domain);
  }

  /** This function of x, expanded on another domain. Throws `INVALID_DOMAIN`. */
  onDomain(domain: Domain): Series {
    const [low, high] = checkedDomain(domain).map((x) => toScaled(x, this.domain));
    const radius = (domain[1] - domain[0]) / (this.domain[1] - this.domain[0]);
    return new Series(substitute(this.coefficients, (low + high) / 2, radius), domain);
  }

  /** The coefficients of 1, x, x², … Far from zero they cancel, and cannot reproduce the series in double precision. */
  toPowers(): number[] {
    return toPowers(this.coefficients, this.domain);
  }

  /** What `fromJSON` reads. */
  toJSON(): SeriesJSON {
    return { basis: this.basis, domain: [...this.domain], coefficients: [...this.coefficients] };
  }
}
