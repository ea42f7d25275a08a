import { type Basis, chebyshev, type Domain } from '@polycal/series';
import { calibrationOf } from './calibration.ts';
import { candidatesOf, type Search, searchWarnings } from './candidates.ts';
import type { Constraint } from './constraint.ts';
import type { Data } from './data.ts';
import { attempt, PolyCalError, type PolyCalResult, translating, unwrap } from './error.ts';
import { createFit, type Fit } from './fit.ts';
import { countDistinct, domainOf, type Form, formOf, parametersAt } from './form.ts';
import { LIMITS, requireWithin } from './limits.ts';
import type { ScoringStrategy } from './scores.ts';
import { selectDegree } from './select-degree.ts';
import type { Solution } from './solution.ts';
import { solveDegrees } from './solve-degrees.ts';
import { fitWarnings } from './warnings.ts';
import { responseWhitening } from './whitening.ts';

export interface Settings {
  readonly constraint?: Constraint;
  readonly domain?: Domain;
  readonly strategy?: ScoringStrategy;
  readonly basis?: Basis;
  readonly allowNonMonotonic?: boolean;
}

function requireDegree(degree: number): void {
  requireWithin(degree, LIMITS.degree, 'The degree', 'Use a lower one.');
  if (!(Number.isInteger(degree) && degree >= 1)) {
    throw new PolyCalError('INVALID_OPTION', `The degree is ${degree}. Give a whole number, 1 or more.`);
  }
}

const FLAT =
  'The response does not change with the stimulus, so a reading cannot be converted. Check that the right data were given.';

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
    if (!data.ofX) responseWhitening(data);
  }

  /**
   * The best of degrees 1 to `maxDegree` (default 6), as far as the data allow. Throws `TOO_FEW_POINTS`,
   * `NON_MONOTONIC` if none is monotonic, `NO_CONVERGENCE` if none converges, `INVALID_COVARIANCE`,
   * `INVALID_BASIS`, `INVALID_OPTION` and `LIMIT_EXCEEDED`.
   */
  solve(maxDegree = 6): Fit {
    return translating(() => {
      const { strategy = 'auto', allowNonMonotonic = false } = this.#settings;
      const { form, most } = this.#plan(maxDegree, undefined, 1);
      const results = solveDegrees(this.#data, form, form.leastDegree, most);
      const solutions: Solution[] = [];
      for (const result of results) if (result.ok) solutions.push(result.value);
      if (solutions.length === 0) unwrap(results[0]);
      const { estimated, yRange } = this.#data;
      const choice = selectDegree(
        solutions,
        strategy,
        estimated,
        (solution) => allowNonMonotonic || solution.monotonic,
      );
      if (!choice) {
        const turning = `No curve of degree ${form.leastDegree} to ${most} is monotonic: the response is flat, or turns over. Narrow the range, or allow a non-monotonic fit.`;
        throw new PolyCalError('NON_MONOTONIC', yRange[0] === yRange[1] ? FLAT : turning);
      }
      return this.#fit(form, {
        results,
        solutions,
        leastDegree: form.leastDegree,
        choice,
        strategy,
        estimated,
        allowNonMonotonic,
      });
    });
  }

  /** The fit of this degree, with a warning if it is not monotonic. Otherwise throws as `solve` does. */
  solveDegree(degree: number): Fit {
    return translating(() => {
      const { estimated } = this.#data;
      const { form } = this.#plan(degree, degree, estimated ? 1 : 0);
      const results = solveDegrees(this.#data, form, degree, degree);
      const winner = unwrap(results[0]);
      const choice = { winner, rule: 'given' } as const;
      return this.#fit(form, {
        results,
        solutions: [winner],
        leastDegree: degree,
        choice,
        strategy: 'auto',
        estimated,
        allowNonMonotonic: true,
      });
    });
  }

  /** `solve`, returning its error in place of throwing. */
  trySolve(maxDegree?: number): PolyCalResult<Fit> {
    return attempt(() => this.solve(maxDegree));
  }

  /** The form, and the highest degree up to `wanted` that leaves `spare` degrees of freedom. It must reach `needed`. */
  #plan(wanted: number, needed: number | undefined, spare: number): { form: Form; most: number } {
    requireDegree(wanted);
    const { x, yRange, ofX, ofY, estimated } = this.#data;
    const { constraint } = this.#settings;
    if (!(this.#domain[0] < this.#domain[1])) {
      const found = x.length > 0 ? `Every stimulus is ${x[0]}` : 'There are no points';
      throw new PolyCalError(
        'TOO_FEW_POINTS',
        `${found}. A calibration needs standards at 2 or more different stimuli.`,
      );
    }
    const form = formOf(this.#data, constraint, this.#domain);
    if (wanted < form.leastDegree) {
      throw new PolyCalError(
        'INVALID_CONSTRAINT',
        `The constraint has degree ${form.leastDegree}, above the ${wanted} asked for. Raise the degree.`,
      );
    }
    const distinct = countDistinct(this.#data, constraint, parametersAt(form, wanted));
    const [degree, most] = [
      needed ?? form.leastDegree,
      Math.min(distinct, x.length - spare) + form.fixedDegree - 1,
    ];
    if (most < degree) {
      const p = parametersAt(form, degree);
      const remedy =
        distinct >= p && !estimated
          ? `ask for degree ${degree} itself, which leaves no test of the fit`
          : 'lower the degree';
      throw new PolyCalError(
        'TOO_FEW_POINTS',
        `Degree ${degree} needs ${p + spare} points at ${p} different stimuli; there are ${x.length} at ${countDistinct(this.#data, constraint, x.length)}. Add standards${degree > 1 || remedy.startsWith('ask') ? `, or ${remedy}` : ''}.`,
      );
    }
    if (ofX && !ofY && !constraint && yRange[0] === yRange[1]) throw new PolyCalError('NON_MONOTONIC', FLAT);
    return { form, most };
  }

  #fit(form: Form, search: Search): Fit {
    const { constraint, basis = chebyshev } = this.#settings;
    const calibration = calibrationOf(this.#data, form, constraint, search.choice.winner);
    return createFit(calibration, basis, {
      candidates: () => candidatesOf(search),
      warnings: (fit) => [...searchWarnings(search), ...fitWarnings(calibration, fit)],
    });
  }
}
