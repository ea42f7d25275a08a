import { fPValue } from '@polycal/uncertainty';
import type { Calibration } from '../curve/calibration.ts';
import { attempt } from '../outcome/attempt.ts';
import { LIMITS } from '../outcome/limits.ts';
import { roughly } from '../outcome/number-in-message.ts';
import type { Warning } from '../outcome/warning.ts';
import { warning } from '../outcome/warning.ts';
import { countDistinct, curveFamilyOf } from '../problem/curve-family.ts';
import { type Data, reweighted } from '../problem/data.ts';
import { levelsOf } from '../problem/levels.ts';
import { rangeOf } from '../problem/range.ts';
import { type TransformNames, transformStatement } from '../problem/statement.ts';
import { solveDegrees } from '../solve/solve-degrees.ts';
import { subset, thinned, uncertaintiesInUse } from './second-look.ts';

/** The transforms to try, in order of preference. The last two are a thermistor's, either way round. */
const CANDIDATES: readonly TransformNames[] = [
  { stimulus: 'log10' },
  { response: 'log10' },
  { stimulus: 'log10', response: 'log10' },
  { stimulus: 'reciprocal' },
  { response: 'reciprocal' },
  { stimulus: 'reciprocal', response: 'reciprocal' },
  { stimulus: 'ln', response: 'reciprocal-kelvin' },
  { stimulus: 'reciprocal-kelvin', response: 'ln' },
];
const MOST_DEGREE = 3;
/** One curve is plainly better than another if it leaves less scatter by this factor. */
const PLAINLY = 3;
/** The transformed curve may leave this much more scatter than the one that was fitted, with its further terms. */
const AS_GOOD = 2;
const RISK = 0.001;
/** The temperatures, in °C, over which a thermistor is thought of. */
const CELSIUS = [-100, 400];

/**
 * The scatter about the curve of each degree, from 1 to `most`. It is in the user's unit, as a geometric mean over
 * the standards, so that fits under different weights and transforms compare as their likelihoods do.
 */
function scatterByDegree(data: Data, inUserUnits: Float64Array, most: number): number[] {
  const size = Math.exp(inUserUnits.reduce((sum, u) => sum + Math.log(u), 0) / inUserUnits.length);
  return solveDegrees(data, curveFamilyOf(data, undefined, data.xRange), 1, most).map((result) =>
    result.ok && result.value.dof > 0
      ? size * Math.sqrt(Math.max(result.value.chiSquare, result.value.noise) / result.value.dof)
      : Infinity,
  );
}

interface Rival {
  readonly names: TransformNames;
  readonly scatter: readonly number[];
  /** The scatter of untransformed curves, under the weights in use or those that the transform implies, whichever is less. */
  readonly toBeat: readonly number[];
}

/** Whether the scatter of some low degree is plainly less than that of the same degree and the next without a transform. */
const couldWin = (scatter: readonly number[], plain: readonly number[]): boolean =>
  scatter.some((each, k) => k < MOST_DEGREE && PLAINLY * each < Math.min(plain[k], plain[k + 1]));

/** A transform is not quite linear across the replicates of a level, so it may leave this part of their scatter. */
const NEARLY = 0.9;

/** The least scatter that the replicates leave about any curve, however its levels are weighted. It is 0 unless each level has some. */
function leastScatter({ x, y, responseErrors, weights }: Data): number {
  if (responseErrors && typeof weights !== 'string') return 0;
  const { of, counts } = levelsOf(x);
  const [means, squares] = [new Float64Array(counts.length), new Float64Array(counts.length)];
  for (let i = 0; i < y.length; i++) means[of[i]] += y[i] / counts[of[i]];
  for (let i = 0; i < y.length; i++) squares[of[i]] += (y[i] - means[of[i]]) ** 2;
  return (
    NEARLY *
    Math.exp(
      squares.reduce((sum, each, k) => sum + counts[k] * Math.log(each / counts[k]), 0) / (2 * y.length),
    )
  );
}

function rivalOf(data: Data, names: TransformNames, plain: readonly number[]): Rival[] {
  const celsius =
    names.stimulus === 'reciprocal-kelvin'
      ? data.xRange
      : names.response === 'reciprocal-kelvin' && data.yRange;
  if (celsius && (celsius[0] < CELSIUS[0] || celsius[1] > CELSIUS[1])) return [];
  const found = attempt((): Rival[] => {
    const transformed = transformStatement(
      { data, domain: data.xRange, constraint: undefined, sharedErrors: [] },
      names,
    ).data;
    const response = transformed.transforms?.response;
    const u = data.responseErrors?.u ?? data.y.map((y) => 1 / Math.abs(response?.derivative(y) ?? 1));
    const scatter = scatterByDegree(transformed, u, Math.min(MOST_DEGREE, plain.length));
    if (!couldWin(scatter, plain)) return [];
    const reweighed = scatterByDegree(reweighted(data, u), u, plain.length);
    return [{ names, scatter, toBeat: plain.map((each, k) => Math.min(each, reweighed[k])) }];
  });
  return found.ok ? found.value : [];
}

function suggestion({ stimulus, response }: TransformNames, degree: number, gain: number): Warning {
  const named = [stimulus && `${stimulus} of the stimulus`, response && `${response} of the response`]
    .filter(Boolean)
    .join(' and the ');
  const inKelvin = [stimulus, response].includes('reciprocal-kelvin');
  return warning(
    'TRANSFORM_SUGGESTED',
    `The standards call for a transform: in the ${named}, degree ${degree} leaves ${roughly(gain)} times less scatter.`,
    {
      method: { ...(stimulus && { 'transform-x': stimulus }), ...(response && { 'transform-y': response }) },
      reason: `Results stay in their own units under that transform${inKelvin ? ', which needs the temperature in °C' : ''}.`,
    },
  );
}

/** A transform in which a low degree beats the same degree and the next without one, and about matches `degree`. */
function suggestionFor(data: Data, degree: number): Warning | undefined {
  const levels = countDistinct(data, undefined, LIMITS.degree);
  if (levels < 4) return undefined;
  const most = Math.min(Math.max(MOST_DEGREE + 1, degree), levels - 2);
  const plain = scatterByDegree(data, uncertaintiesInUse(data), most);
  if (!couldWin(Array(MOST_DEGREE).fill(leastScatter(data)), plain)) return undefined;
  const fitted = plain[Math.min(degree, most) - 1];
  const rivals = CANDIDATES.flatMap((names) => rivalOf(data, names, plain));

  for (let k = 0; k < Math.min(MOST_DEGREE, levels - 3); k++) {
    const dof = data.x.length - k - 2;
    const winners = rivals.filter(
      ({ scatter, toBeat }) =>
        PLAINLY * scatter[k] < Math.min(toBeat[k], toBeat[k + 1]) &&
        scatter[k] < AS_GOOD * fitted &&
        fPValue((toBeat[k] / scatter[k]) ** 2, dof, dof) < RISK,
    );
    const least = Math.min(...winners.map(({ scatter }) => scatter[k]));
    const best = winners.find(({ scatter }) => scatter[k] <= AS_GOOD * least);
    if (best) return suggestion(best.names, k + 1, best.toBeat[k] / best.scatter[k]);
  }
  return undefined;
}

/** Warns if the standards fit plainly better in a transform. Errors of the stimuli, and correlations, are set aside for this. */
export function suggestedTransform({ parts, series }: Calibration): Warning | undefined {
  if (parts.stated || parts.family.powers) return undefined;
  const { responseErrors } = parts.data;
  const bare = { ...parts.data, stimulusErrors: undefined, cross: undefined, responseErrors: undefined };
  const data = thinned(responseErrors?.someExact === false ? reweighted(bare, responseErrors.u) : bare);
  const found = suggestionFor(data, series.degree);
  if (found || !data.x.includes(0)) return found;
  // A blank has no logarithm, and would hide that the rest need one.
  const rest = subset(data, (i) => data.x[i] !== 0);
  return suggestionFor({ ...rest, xRange: rangeOf(rest.x) ?? data.xRange }, series.degree);
}
