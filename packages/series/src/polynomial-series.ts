/** The interval `[low, high]` of a series, in the user's units. Its ends are inside. */
export type Domain = readonly [number, number];

/** A polynomial, as coefficients in some basis on a domain. Every x is in the user's units. */
export interface PolynomialSeries {
  /** One less than the number of coefficients. */
  readonly degree: number;
  /** The interval of x on which the basis is defined. */
  readonly domain: Domain;
  /** The coefficients of the basis functions, in ascending degree. */
  readonly coefficients: readonly number[];
  /** The value at x, inside the domain or not. */
  evaluate(x: number): number;
  /** The derivative with respect to x, of order 1 by default. */
  derivative(order?: number): PolynomialSeries;
  /** The real roots in the domain, ascending, each once. */
  roots(): number[];
  /** Whether the series only rises, or only falls, over the domain. A constant does neither. */
  isMonotonic(): boolean;
}

/** A family of polynomials in which to state a series. */
export interface Basis {
  /** Names the basis in saved calibrations, so it must never change. */
  readonly name: string;
  /** The `degree + 1` basis polynomials at x. They must be independent, and of at most that degree. */
  values(x: number, degree: number, domain: Domain): ArrayLike<number>;
  /** Your own series type. Default: one derived from `values`. */
  series?(coefficients: readonly number[], domain: Domain): PolynomialSeries;
}
