import { l1Norm } from '@polycal/linalg/low-level';
import { type Domain, Series } from '@polycal/series';
import { PolyCalError } from '../outcome/error.ts';
import type { Constraint } from './constraint.ts';
import type { Data } from './data.ts';
import { termsOfPowers } from './powers.ts';

/** The family that is fitted: f = offset + additive + multiplier × q, with q a free Chebyshev series on the domain. */
export interface CurveFamily {
  readonly domain: Domain;
  readonly offset: number;
  readonly additive: Series | undefined;
  readonly multiplier: Series | undefined;
  /** The root of a linear multiplier, from which it can be evaluated without rounding to anything but 0 there. */
  readonly root: number | undefined;
  /** The degree of f less that of q. */
  readonly fixedDegree: number;
  readonly leastDegree: number;
  /** If q holds only chosen powers of x: those. `fixedDegree` is then the number left out. */
  readonly powers?: readonly number[];
}

export function domainOf(
  { xRange }: Data,
  constraint: Constraint | undefined,
  given: Domain | undefined,
): Domain {
  const anchor = constraint?.point?.[0] ?? xRange[0];
  if (!given) return [Math.min(xRange[0], anchor), Math.max(xRange[1], anchor)];
  if (given[0] > xRange[0] || given[1] < xRange[1]) {
    throw new PolyCalError(
      'INVALID_DOMAIN',
      `The domain ${given[0]} to ${given[1]} does not hold all the stimuli (${xRange[0]} to ${xRange[1]}). Widen it, or leave out the standards beyond it.`,
    );
  }
  return given;
}

export function curveFamilyOf(
  { yRange }: Data,
  constraint: Constraint | undefined,
  domain: Domain,
  powers?: readonly number[],
): CurveFamily {
  if (constraint?.point) {
    const [root, offset] = constraint.point;
    const multiplier = new Series(
      [(domain[0] - root + (domain[1] - root)) / (domain[1] - domain[0]), 1],
      domain,
    );
    return { domain, offset, additive: undefined, multiplier, root, fixedDegree: 1, leastDegree: 1 };
  }
  const additive = constraint?.additive?.onDomain(domain);
  const unscaled = constraint?.multiplicative?.onDomain(domain);
  const multiplier = unscaled?.scale(1 / l1Norm(unscaled.coefficients));
  const fixedDegree = multiplier?.degree ?? 0;
  // Where q has a constant term, the response nearest zero is taken out first: responses such as 10⁷ ± 1 keep their digits.
  const offset = constraint || powers?.[0] ? 0 : Math.max(yRange[0], Math.min(0, yRange[1]));
  if (powers) {
    const leastDegree = powers[powers.length - 1];
    const leftOut = leastDegree + 1 - powers.length;
    return {
      domain,
      offset,
      additive,
      multiplier,
      root: undefined,
      fixedDegree: leftOut,
      leastDegree,
      powers,
    };
  }
  return {
    domain,
    offset,
    additive,
    multiplier,
    root: undefined,
    fixedDegree,
    leastDegree: Math.max(1, fixedDegree, additive?.degree ?? 0),
  };
}

/** The number of free parameters when f has this degree. */
export const parametersAt = (family: CurveFamily, degree: number): number => degree - family.fixedDegree + 1;

/** The Chebyshev coefficients of multiplier × q, from the free parameters. */
export function timesMultiplier(family: CurveFamily, q: readonly number[]): number[] {
  if (family.powers) {
    const terms = termsOfPowers(family.powers, q.length, family.domain);
    return terms[q.length - 1].map((_, k) => terms.reduce((sum, term, j) => sum + (term[k] ?? 0) * q[j], 0));
  }
  return family.multiplier
    ? [...family.multiplier.mul(new Series(q, family.domain)).coefficients]
    : q.slice();
}

/** The coefficients of f. */
export function wholeFunction(family: CurveFamily, q: readonly number[]): number[] {
  const c = timesMultiplier(family, q);
  c[0] += family.offset;
  family.additive?.coefficients.forEach((term, k) => {
    c[k] += term;
  });
  return c;
}

/** How many different stimuli there are at which q has any effect, counted no further than `enough`. */
export function countDistinct({ x }: Data, constraint: Constraint | undefined, enough: number): number {
  const multiplicative = constraint?.multiplicative;
  const noise = multiplicative ? 8 * Number.EPSILON * l1Norm(multiplicative.coefficients) : 0;
  const root = constraint?.point?.[0];
  const seen: number[] = [];
  for (let i = 0; i < x.length && seen.length < enough; i++) {
    if (x[i] === root || seen.includes(x[i])) continue;
    if (!multiplicative || Math.abs(multiplicative.evaluate(x[i])) > noise) seen.push(x[i]);
  }
  return seen.length;
}
