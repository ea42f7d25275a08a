import { type Basis, chebyshev, type Domain } from '@polycal/series';
import { fitWarnings } from '../assess/fit-warnings.ts';
import { calibrationFrom } from '../curve/calibration.ts';
import { candidatesOf } from '../degree/candidates.ts';
import { type DegreeRequest, possibleDegrees } from '../degree/possible-degrees.ts';
import { type Search, type SearchSettings, searchDegrees, takeDegree } from '../degree/search.ts';
import { searchWarnings } from '../degree/search-warnings.ts';
import { attempt, type PolyCalResult, rethrowAsPolyCalError } from '../outcome/attempt.ts';
import { PolyCalError } from '../outcome/error.ts';
import type { Constraint } from '../problem/constraint.ts';
import { type CurveFamily, domainOf } from '../problem/curve-family.ts';
import type { Data } from '../problem/data.ts';
import { NO_ANNOTATIONS } from '../saved/annotations.ts';
import { responseWhitening } from '../solve/whitening.ts';
import { createFit, type Fit } from './fit.ts';

export interface Settings extends SearchSettings {
  readonly constraint?: Constraint;
  readonly domain?: Domain;
  readonly basis?: Basis;
}

/** The way past the constructor, which is private to users. */
export const createProblem = (data: Data, settings: Settings): Problem =>
  Reflect.construct(Problem, [data, settings]);

/** Checked data, ready to be fitted any number of times. Made by `ProblemBuilder`. */
export class Problem {
  readonly #data: Data;
  readonly #settings: Settings;
  readonly #domain: Domain;

  private constructor(data: Data, settings: Settings) {
    if (settings.strategy === 'chi-square' && data.estimated) {
      throw new PolyCalError(
        'INVALID_OPTION',
        'The chi-square strategy needs stated uncertainties with no estimated scale. State them, or use auto.',
      );
    }
    this.#data = data;
    this.#settings = settings;
    this.#domain = domainOf(data, settings.constraint, settings.domain);
    // A covariance that cannot be factorised is refused now, with the other faults of the data.
    if (!data.stimulusErrors) responseWhitening(data);
  }

  /**
   * The best of degrees 1 to `maxDegree` (default 6), as far as the data allow. Throws `TOO_FEW_POINTS`,
   * `NON_MONOTONIC` if none is monotonic, `NO_CONVERGENCE` if none converges, `INVALID_COVARIANCE`,
   * `INVALID_BASIS`, `INVALID_OPTION` and `LIMIT_EXCEEDED`.
   */
  solve(maxDegree = 6): Fit {
    return rethrowAsPolyCalError(() => {
      const { family, most } = this.#possible({ highest: maxDegree, exactly: false });
      return this.#fit(family, searchDegrees(this.#data, family, most, this.#settings));
    });
  }

  /** The fit of this degree, with a warning if it is not monotonic. Otherwise throws as `solve` does. */
  solveDegree(degree: number): Fit {
    return rethrowAsPolyCalError(() => {
      const { family } = this.#possible({ highest: degree, exactly: true });
      return this.#fit(family, takeDegree(this.#data, family, degree));
    });
  }

  /** `solve`, returning its error in place of throwing. */
  trySolve(maxDegree?: number): PolyCalResult<Fit> {
    return attempt(() => this.solve(maxDegree));
  }

  #possible(request: DegreeRequest): { family: CurveFamily; most: number } {
    return possibleDegrees(this.#data, this.#settings.constraint, this.#domain, request);
  }

  #fit(family: CurveFamily, search: Search): Fit {
    const { constraint, basis = chebyshev } = this.#settings;
    const calibration = calibrationFrom(this.#data, family, constraint, search.choice.winner);
    return createFit({
      calibration,
      basis,
      annotations: NO_ANNOTATIONS,
      candidates: () => candidatesOf(search),
      warnings: (diagnostics) => [...searchWarnings(search), ...fitWarnings(calibration, diagnostics())],
    });
  }
}
