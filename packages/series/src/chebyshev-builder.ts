import { finiteCopy } from './checks.ts';
import { checkedDomain } from './domain.ts';
import type { Domain } from './polynomial-series.ts';
import { Series } from './series.ts';

/** Builds a `Series` step by step. Each step returns a new builder. */
export class ChebyshevBuilder {
  #coefficients: readonly number[] = [];
  #domain: Domain = [-1, 1];

  #next(coefficients: readonly number[], domain: Domain): ChebyshevBuilder {
    const next = new ChebyshevBuilder();
    next.#coefficients = coefficients;
    next.#domain = domain;
    return next;
  }

  /** Sets the coefficients, with c₀ first and not halved. Throws `NOT_FINITE`. */
  withCoefficients(coefficients: ArrayLike<number>): ChebyshevBuilder {
    return this.#next(finiteCopy(coefficients, 'coefficient'), this.#domain);
  }

  /** Sets the domain of the series. Default [−1, 1]. Throws `INVALID_DOMAIN`. */
  onDomain(domain: Domain): ChebyshevBuilder {
    return this.#next(this.#coefficients, checkedDomain(domain));
  }

  /** Makes the series. Throws `INVALID_ARGUMENT` if no coefficients were given. */
  build(): Series {
    return new Series(this.#coefficients, this.#domain);
  }
}
