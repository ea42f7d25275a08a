import { type Basis, chebyshev, type Domain } from '@polycal/series';
import { fitWarnings } from '../assess/fit-warnings.ts';
import type { Caution } from '../cautious/caution.ts';
import { fitCautiously } from '../cautious/cautious-fit.ts';
import { calibrationFrom } from '../curve/calibration.ts';
import { candidatesOf } from '../degree/candidates.ts';
import { type DegreeRequest, possibleDegrees, requestOfPowers } from '../degree/possible-degrees.ts';
import { type Search, type SearchSettings, searchDegrees, takeDegree } from '../degree/search.ts';
import { fitOverOccasions } from '../occasions/fit-occasions.ts';
import type { Occasions } from '../occasions/occasions.ts';
import { attempt, type PolyCalResult, rethrowAsPolyCalError } from '../outcome/attempt.ts';
import { PolyCalError } from '../outcome/error.ts';
import { cautiousRemedy } from '../outcome/remedy.ts';
import type { Constraint } from '../problem/constraint.ts';
import { type CurveFamily, domainOf } from '../problem/curve-family.ts';
import type { Data, SharedError } from '../problem/data.ts';
import { withLinkedErrors } from '../problem/linked-errors.ts';
import { type Statement, type TransformNames, transformStatement } from '../problem/statement.ts';
import type { OwnErrors } from '../problem/uncertain-stimuli.ts';
import { scatterOfReadings } from '../problem/uncertain-stimuli.ts';
import { NO_ANNOTATIONS } from '../saved/read-annotations.ts';
import { responseWhitening } from '../solve/whitening.ts';
import { createFit, type Fit } from './fit.ts';

export interface Settings extends SearchSettings {
  readonly constraint?: Constraint;
  readonly domain?: Domain;
  readonly basis?: Basis;
  readonly cautious?: boolean;
  readonly sharedErrors?: readonly SharedError[];
  readonly ownErrors?: OwnErrors;
  readonly transforms?: TransformNames;
  readonly powers?: readonly number[];
}

/** The way past the constructor, which is private to users. */
export const createProblem = (data: Data, settings: Settings): Problem =>
  Reflect.construct(Problem, [data, settings]);

/** Checked data, ready to be fitted any number of times. Made by `ProblemBuilder`. */
export class Problem {
  readonly #settings: Settings;
  /** The problem in the variables that are fitted. */
  readonly #statement: Statement;
  /** The problem in the user's units, if a transform makes those differ. */
  readonly #stated: Statement | undefined;

  private constructor(data: Data, settings: Settings) {
    if (settings.cautious && (settings.strategy ?? 'auto') !== 'auto') {
      throw new PolyCalError(
        'INVALID_OPTION',
        `A cautious fit chooses its degree by tests of its own, not by ${settings.strategy}.`,
        { remedies: [cautiousRemedy('It needs no strategy.')] },
      );
    }
    if (data.occasions && (settings.strategy ?? 'auto') !== 'auto') {
      throw new PolyCalError(
        'INVALID_OPTION',
        `A fit over occasions chooses its degree by tests of its own, not by ${settings.strategy}.`,
        {
          remedies: [{ method: { score: null }, reason: 'It needs no strategy.' }],
        },
      );
    }
    if (settings.strategy === 'chi-square' && data.estimated) {
      throw new PolyCalError(
        'INVALID_OPTION',
        'The chi-square strategy needs stated uncertainties with no estimated scale. State them, or use auto.',
      );
    }
    const { constraint, transforms, sharedErrors = [] } = settings;
    if (settings.powers && constraint) {
      throw new PolyCalError('INVALID_CONSTRAINT', 'Powers and a constraint were both given. Give one.');
    }
    const stated = { data, constraint, sharedErrors, domain: domainOf(data, constraint, settings.domain) };
    this.#settings = settings;
    const fitted = transforms ? transformStatement(stated, transforms) : stated;
    const stimulusDof = settings.ownErrors && scatterOfReadings(settings.ownErrors)?.dof;
    this.#statement = { ...fitted, data: withLinkedErrors(fitted.data, fitted.sharedErrors, stimulusDof) };
    this.#stated = transforms && stated;
    // A covariance that cannot be factorised is refused now, with the other faults of the data.
    if (!data.stimulusErrors) responseWhitening(this.#statement.data);
  }

  /**
   * The best of degrees 1 to `maxDegree` (default 6), as far as the data allow; or the powers that were chosen. Throws `TOO_FEW_POINTS`,
   * `NON_MONOTONIC` if none is monotonic, `NO_CONVERGENCE` if none converges, `INVALID_COVARIANCE`,
   * `INVALID_BASIS`, `INVALID_OPTION` and `LIMIT_EXCEEDED`.
   */
  solve(maxDegree = 6): Fit {
    return rethrowAsPolyCalError(() => this.#fit({ highest: maxDegree, exactly: false }));
  }

  /** The fit of this degree, with a warning if it is not monotonic. Otherwise throws as `solve` does. */
  solveDegree(degree: number): Fit {
    return rethrowAsPolyCalError(() => this.#fit({ highest: degree, exactly: true }));
  }

  /** `solve`, returning its error in place of throwing. */
  trySolve(maxDegree?: number): PolyCalResult<Fit> {
    return attempt(() => this.solve(maxDegree));
  }

  #search(
    family: CurveFamily,
    request: DegreeRequest,
    most: number,
  ): { search: Search; caution?: Caution; occasions?: Occasions } {
    const { cautious, allowNonMonotonic = false } = this.#settings;
    const { data } = this.#statement;
    if (data.occasions) return fitOverOccasions(data, data.occasions, family, request, this.#settings);
    if (cautious) return fitCautiously(data, family, request, allowNonMonotonic);
    if (request.exactly) return { search: takeDegree(data, family, request.highest) };
    return { search: searchDegrees(data, family, most, this.#settings) };
  }

  #fit(asked: DegreeRequest): Fit {
    const { data, domain, constraint, sharedErrors } = this.#statement;
    const { basis = chebyshev, powers } = this.#settings;
    const request = powers ? requestOfPowers(asked, powers) : asked;
    const { family, most } = possibleDegrees(data, constraint, domain, request);
    const { search, ...found } = this.#search(family, request, most);
    const calibration = calibrationFrom(
      { data, family, constraint, caution: found.caution, occasions: found.occasions, stated: this.#stated },
      sharedErrors,
      search.choice.winner,
      this.#settings.ownErrors,
    );
    return createFit({
      calibration,
      basis,
      annotations: NO_ANNOTATIONS,
      candidates: () => candidatesOf(search),
      warnings: (diagnostics) => fitWarnings(calibration, search, diagnostics()),
    });
  }
}
