import { coefficientsIn, seriesIn } from './basis.ts';
import { fromScaled } from './domain.ts';
import { SeriesError } from './error.ts';
import type { Basis, Domain, PolynomialSeries } from './polynomial-series.ts';
import { Series } from './series.ts';

/** One law of a basis and its series. Hand `check` to any test runner. */
export interface Law {
  /** What must hold, as a title for a test. */
  readonly name: string;
  /** Tests the law. Throws `LAW_BROKEN`, saying what was found and what was expected. */
  readonly check: () => void;
}

/** Where the laws are tried. */
export interface LawOptions {
  /** The highest degree to test. Default 8. */
  readonly maxDegree?: number;
  /** The domains to test on. Default [−1, 1], [2, 7] and [−0.003, 0.001]. */
  readonly domains?: readonly Domain[];
}

/** A case: a Chebyshev series with known roots, and the same polynomial in the basis under test. */
interface Pair {
  readonly basis: Basis;
  readonly known: Series;
  readonly roots: number[];
  readonly series: PolynomialSeries;
}

function near(what: string, found: readonly number[], expected: readonly number[], size = 0): void {
  const allowed = 1e-8 * Math.max(size, ...expected.map(Math.abs));
  if (found.length === expected.length && found.every((value, i) => Math.abs(value - expected[i]) <= allowed))
    return;
  throw new Error(`${what} is [${found}]; expected [${expected}].`);
}

const samples = (series: PolynomialSeries): number[] =>
  [-1.25, -1, -0.4, 0.1, 0.77, 1].map((t) => series.evaluate(fromScaled(t, series.domain)));

const restate = (basis: Basis, series: Series): PolynomialSeries =>
  seriesIn(basis, coefficientsIn(basis, series), series.domain);

const LAWS: Record<string, (pair: Pair) => void> = {
  'a series reports its degree, domain and coefficients': ({ basis, known, series }) => {
    near('degree', [series.degree], [known.degree]);
    near('domain', series.domain, known.domain);
    near('coefficients', series.coefficients, coefficientsIn(basis, known));
  },
  'evaluate sums the basis polynomials, in the units of x': ({ known, series }) =>
    near('evaluate', samples(series), samples(known)),
  'derivative is with respect to x, to any order': ({ known, series }) => {
    near('derivative()', samples(series.derivative()), samples(known.derivative()));
    for (let order = 0; order <= Math.min(3, known.degree); order++) {
      near(`derivative(${order})`, samples(series.derivative(order)), samples(known.derivative(order)));
    }
  },
  'roots are the real ones in the domain, ascending, at any scale': ({ basis, known, roots }) => {
    for (const factor of [1, 1e-20, 1e20]) {
      near('roots()', restate(basis, known.scale(factor)).roots(), roots, known.domain[1] - known.domain[0]);
    }
  },
  'isMonotonic follows the sign of the derivative': ({ basis, known, series }) => {
    const steep = Series.fromRoots(
      new Array<number>(known.degree).fill(fromScaled(1.5, known.domain)),
      known.domain,
    );
    const found = [series.isMonotonic(), restate(basis, steep).isMonotonic()];
    near('isMonotonic() of a wave and a slope', found.map(Number), [Number(known.degree === 1), 1]);
  },
};

/** The laws that a basis, and the series that it makes, must obey to be used in a fit. */
export function basisLaws(basis: Basis, options: LawOptions = {}): Law[] {
  const {
    maxDegree = 8,
    domains = [
      [-1, 1],
      [2, 7],
      [-0.003, 0.001],
    ],
  } = options;
  return Object.entries(LAWS).map(([name, law]) => ({
    name,
    check() {
      for (const domain of domains) {
        for (let degree = 1; degree <= maxDegree; degree++) {
          const roots = Array.from({ length: degree }, (_, k) =>
            fromScaled(-0.9 * Math.cos((Math.PI * (k + 0.4)) / degree), domain),
          );
          const known = Series.fromRoots(roots, domain);
          try {
            law({ basis, known, roots, series: restate(basis, known) });
          } catch (error) {
            throw new SeriesError(
              'LAW_BROKEN',
              `Basis "${basis.name}" breaks "${name}" at degree ${degree} on [${domain}]: ${(error as Error).message}`,
            );
          }
        }
      }
    },
  }));
}

/** Runs every one of `basisLaws`. Throws `LAW_BROKEN` at the first that fails. */
export function checkBasis(basis: Basis, options?: LawOptions): void {
  for (const law of basisLaws(basis, options)) law.check();
}
