import { conformity, Tolerance } from '@polycal/conformity';
import { type Fit, PolyCalError, type Uncertainty } from '@polycal/fit';
import { bandOf, changeAt, slopeRatioOf, tailOf } from './change.ts';
import type { ChangePoint, CompareOptions, Comparison } from './comparison.ts';
import { areReversed, inOrderOfDates } from './dates.ts';
import type { Entry } from './entries.ts';
import { atOneDegree, coefficientsOf, commonRange, refusal, requireAlike } from './entries.ts';
import { trendOf } from './history.ts';
import { gridOver, roundStimuli } from './stimuli.ts';

const GRID_STEPS = 100;
/** A change below this part of the size of the stimuli is the rounding of arithmetic. */
const ROUNDING = 1e-13;

function stimuliFor(
  at: readonly number[] | undefined,
  range: readonly [number, number],
  fit: Fit,
): readonly number[] {
  const outside = at?.find((x) => !(x >= range[0] && x <= range[1]));
  if (outside === undefined) return at ?? roundStimuli(range, fit);
  throw new PolyCalError(
    'OUT_OF_RANGE',
    `The stimulus ${outside} is outside the range that the calibrations have in common, ${range[0]} to ${range[1]}.`,
  );
}

function notesOn([old, recent]: readonly Entry[]): string[] {
  const both = [old, recent];
  return [
    areReversed(old, recent) &&
      `By their dates, ${old.name} is the newer. The change is from it to ${recent.name}, as they were given.`,
    both.every(({ fit }) => fit.assumptions.sharedErrors.length > 0) &&
      'The shared errors that each calibration states are taken as independent. To cancel a reference that both used, calibrate against its saved calibration.',
    ...both.map(({ fit, name }) => {
      const codes = fit.warnings
        .map(({ code }) => code)
        .filter((code) => code !== 'ILL_CONDITIONED_POWER_FORM');
      return (
        codes.length > 0 &&
        `The comparison is no better than ${name}, which has the warning ${codes.join(', ')}.`
      );
    }),
  ].filter((note) => note !== false);
}

/**
 * Tells whether an instrument has changed from an old calibration to a new one. Three or more, each with a fact `date`, are a
 * history: the newest two are compared, and all give the trend. Throws `INVALID_OPTION` for unlike units or dates that
 * are not plain, `INVALID_DOMAIN` for ranges that do not overlap, `OUT_OF_RANGE` and `NON_MONOTONIC`.
 */
export function compare(calibrations: readonly Fit[], options: CompareOptions = {}): Comparison {
  const { coverage = 0.95, rule, names } = options;
  if (!(calibrations?.length >= 2)) throw refusal('A comparison needs two calibrations or more.');
  if (rule !== undefined && options.tolerance === undefined)
    throw refusal('A decision rule was given, but no tolerance to apply it to.');
  const tolerance = options.tolerance === undefined ? undefined : new Tolerance(options.tolerance);
  const given = calibrations.map((fit, index) => ({
    fit,
    index,
    name: names?.[index] ?? `calibration ${index + 1}`,
  }));
  requireAlike(given);
  const history = given.length > 2 ? inOrderOfDates(given) : undefined;
  const pair = (history ?? given).slice(-2);
  const [rangeOfAll, range] = [given, pair].map(commonRange);
  const notes = new Set(notesOn(pair));
  const [old, recent] = atOneDegree(pair, notes);
  const coefficients = Math.max(coefficientsOf(old.fit), coefficientsOf(recent.fit));
  const stimuli = stimuliFor(options.at, rangeOfAll, recent.fit);

  const pointOf = (stimulus: number, change: Uncertainty): ChangePoint => {
    const { value, uncertainty, dof } = change;
    const band = bandOf(change, coefficients, coverage);
    const limit = tolerance?.at(stimulus);
    const judged =
      limit !== undefined &&
      conformity({ value, uncertainty, dof, interval: () => band }, { lower: -limit, upper: limit, rule });
    return { stimulus, change: value, uncertainty, ...band, ...(judged && { conformity: judged }) };
  };
  const changeOf = (x: number): Uncertainty => {
    const change = changeAt(old, recent, x);
    return Math.abs(change.value) > ROUNDING * Math.max(-range[0], range[1])
      ? change
      : change.sub(change.value);
  };
  const grid = gridOver(range, recent.fit, GRID_STEPS).map((x) => [x, changeOf(x)] as const);
  const pValue = Math.min(...grid.map(([, change]) => tailOf(change, coefficients)));
  const slopeRatio = slopeRatioOf(old.fit, recent.fit, range, coverage);
  return {
    changed: pValue < 1 - coverage,
    pValue,
    points: stimuli.map((x) => pointOf(x, changeOf(x))),
    band: grid.map(([x, change]) => pointOf(x, change)),
    ...(slopeRatio && { slopeRatio }),
    ...(history && trendOf(atOneDegree(history, notes), rangeOfAll, stimuli, coverage, tolerance)),
    compared: [old.index, recent.index],
    notes: [...notes],
  };
}
