export { chebyshev, coefficientsIn, seriesIn } from './basis.ts';
export { ChebyshevBuilder } from './chebyshev-builder.ts';
export { SeriesError, type SeriesErrorCode } from './error.ts';
export type { Basis, Domain, PolynomialSeries } from './polynomial-series.ts';
export { Series, type SeriesJSON } from './series.ts';
