import type { Domain } from '@polycal/series';
import { PolyCalError } from '../outcome/error.ts';
import { LIMITS, requireWithin } from '../outcome/limits.ts';
import type { Constraint } from '../problem/constraint.ts';
import { type CurveFamily, countDistinct, curveFamilyOf, parametersAt } from '../problem/curve-family.ts';
import type { Data } from '../problem/data.ts';
import { shownAs } from '../transform/transform.ts';

/** The degrees that are asked for. */
export interface DegreeRequest {
  readonly highest: number;
  /** Whether `highest` itself must be fitted, or only degrees up to it. */
  readonly exactly: boolean;
  /** The only powers to fit, up to `highest`. */
  readonly powers?: readonly number[];
}

export const flatResponse = (): PolyCalError =>
  new PolyCalError(
    'NON_MONOTONIC',
    'The response does not change with the stimulus, so a reading cannot be converted. Check that the right data were given.',
  );

function requireDegree(degree: number): void {
  requireWithin(degree, LIMITS.degree, 'The degree', 'Use a lower one.');
  if (!(Number.isInteger(degree) && degree >= 1)) {
    throw new PolyCalError('INVALID_OPTION', `The degree is ${degree}. Give a whole number, 1 or more.`);
  }
}

/** Chosen powers fix the degree. */
export function requestOfPowers(
  { highest, exactly }: DegreeRequest,
  powers: readonly number[],
): DegreeRequest {
  const degree = powers[powers.length - 1];
  if (!exactly || highest === degree) return { highest: degree, exactly: true, powers };
  throw new PolyCalError(
    'INVALID_OPTION',
    `The powers have degree ${degree}, not ${highest}. Leave out the degree.`,
  );
}

function requireSpan({ x, transforms }: Data, domain: Domain): void {
  if (domain[0] < domain[1]) return;
  const found =
    x.length > 0
      ? `Every stimulus is ${transforms ? shownAs(transforms.stimulus, x[0]) : x[0]}`
      : 'There are no points';
  throw new PolyCalError(
    'TOO_FEW_POINTS',
    `${found}. A calibration needs standards at 2 or more different stimuli.`,
  );
}

function tooFewPoints(
  data: Data,
  constraint: Constraint | undefined,
  degree: number,
  parameters: number,
  spare: number,
): PolyCalError {
  const distinct = countDistinct(data, constraint, data.x.length);
  let otherwise = degree > 1 ? ', or lower the degree' : '';
  if (distinct >= parameters && !data.estimated)
    otherwise = `, or ask for degree ${degree} itself, which leaves no test of the fit`;
  if (distinct >= parameters && !data.stimulusErrors && !data.responseErrors)
    otherwise += ', or state the uncertainty of the responses, as no scatter is left to show it';
  return new PolyCalError(
    'TOO_FEW_POINTS',
    `Degree ${degree} needs ${parameters + spare} points at ${parameters} different stimuli; there are ${data.x.length} at ${distinct}. Add standards${otherwise}.`,
  );
}

/** The family of curves to fit, and the highest degree of it that the standards determine. */
export function possibleDegrees(
  data: Data,
  constraint: Constraint | undefined,
  domain: Domain,
  { highest, exactly, powers }: DegreeRequest,
): { family: CurveFamily; most: number } {
  requireDegree(highest);
  requireSpan(data, domain);
  const family = curveFamilyOf(data, constraint, domain, powers);
  if (highest < family.leastDegree) {
    throw new PolyCalError(
      'INVALID_CONSTRAINT',
      `The constraint has degree ${family.leastDegree}, above the ${highest} asked for. Raise the degree.`,
    );
  }
  // Choosing a degree, or estimating a scale, needs one degree of freedom.
  const spare = exactly && !data.estimated ? 0 : 1;
  const distinct = countDistinct(data, constraint, parametersAt(family, highest));
  const most = Math.min(distinct, data.x.length - spare) + family.fixedDegree - 1;
  const needed = exactly ? highest : family.leastDegree;
  if (most < needed) throw tooFewPoints(data, constraint, needed, parametersAt(family, needed), spare);
  const { stimulusErrors, responseErrors, yRange } = data;
  if (stimulusErrors && !responseErrors && !constraint && yRange[0] === yRange[1]) throw flatResponse();
  return { family, most };
}
