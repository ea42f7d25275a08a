import type { Fit } from '@polycal/fit';
import type { Column, Roles, StandardPoint, Table } from '@polycal/table';
import { fPValue } from '@polycal/uncertainty';
import { MOST_GROUPS, suspectsInColumns } from './columns.ts';
import type { Observation, Observed } from './observations.ts';
import { observe } from './observations.ts';
import { suspectsInOrder } from './order.ts';
import type { Terms, Variance } from './regression.ts';
import { Regression } from './regression.ts';
import type { Suspect } from './suspect.ts';
import { byGroups, withGain } from './suspect.ts';
import { likeliestVariance } from './variance.ts';

/** An effect that the residuals were found to have. */
export interface Finding extends Suspect {
  /** The most by which it moves readings of one level apart, in the unit of the response. */
  readonly size: number;
  /** The reading at which it does so. */
  readonly at: Observation;
}

/** What the search for hidden structure came to. */
export interface Structure {
  /** At most one of each kind, the plainest first. */
  readonly findings: readonly Finding[];
  /** The columns that were tested, and showed nothing. */
  readonly cleared: readonly Column[];
}

export const NO_STRUCTURE: Structure = { findings: [], cleared: [] };

/** The risk of a false finding, for each of hysteresis, drift and all the columns together. */
const RISK = 0.005;
/** A finding must stand at this risk without the level that speaks for it most, or it may be one wrong reading. */
const RISK_WITHOUT_LEVEL = 0.05;
/** With many readings any trifle is significant, so an effect must also explain this part of the scatter. */
const LEAST_PART = 0.1;

/** With few readings much is not significant, so a column is cleared only if it explains less than this part. */
const MOST_PART_IF_CLEARED = 0.7;

interface Test {
  readonly pValue: number;
  readonly part: number;
  /** The effect on each observation, in the user's unit and as a weighted square. */
  readonly effects: readonly number[];
  readonly squares: readonly number[];
}

/** The F test of an effect, beside those that are `given`. Its p-value is NaN if it cannot be made. */
function test(observed: Observed, variance: Variance, given: Terms, terms: Terms): Test {
  const regression = new Regression(observed, variance).add(given);
  const { sumOfSquares: before, dof, left, residuals } = regression;
  const { sumOfSquares: after, dof: spare, left: rest, residuals: remaining } = regression.add(terms);
  const ratio = (before - after) / (dof - spare) / (Math.max(after, Number.EPSILON * before) / spare);
  return {
    pValue: spare >= 2 && ratio >= 0 && ratio < Infinity ? fPValue(ratio, dof - spare, spare) : Number.NaN,
    part: 1 - after / before,
    effects: residuals.map((each, i) => each - remaining[i]),
    squares: left.map((each, i) => each ** 2 - rest[i] ** 2),
  };
}

function standsWithoutLevel(
  observed: Observed,
  { squares }: Test,
  retest: (observed: Observed) => Test,
): boolean {
  const byLevel = new Map<number, number>();
  for (const [i, { x }] of observed.all.entries()) byLevel.set(x, (byLevel.get(x) ?? 0) + squares[i]);
  const [strongest] = [...byLevel].reduce((a, b) => (b[1] > a[1] ? b : a));
  return !(
    retest({ ...observed, all: observed.all.filter(({ x }) => x !== strongest) }).pValue > RISK_WITHOUT_LEVEL
  );
}

/** The widest spread of an effect within a level, or among all the readings if levels are not repeated. A drift is carried to the whole run. */
function sizeOf(
  { observed: { all, isRepeated }, pattern: { kind, values = [] } }: Suspect,
  effects: readonly number[],
): Pick<Finding, 'size' | 'at'> {
  const spread = (numbers: readonly number[]): number => Math.max(...numbers) - Math.min(...numbers);
  const levels = new Map<number, number[]>();
  for (const [i, { x }] of all.entries())
    levels.set(isRepeated ? x : 0, [...(levels.get(isRepeated ? x : 0) ?? []), i]);
  const run = (values[values.length - 1] ?? 0) - (values[0] ?? 0);
  return Array.from(levels.values(), (members) => {
    const stretch = kind === 'drift' ? run / spread(members.map((i) => values[all[i].point] ?? 0)) : 1;
    const greatest = members.reduce((a, b) => (Math.abs(effects[b]) > Math.abs(effects[a]) ? b : a));
    return { size: spread(members.map((i) => effects[i])) * stretch || 0, at: all[greatest] };
  }).reduce((a, b) => (b.size > a.size ? b : a));
}

/**
 * Looks for what the residuals of a fit follow. The plainest effect is taken first, and the others are then tested beside
 * it. `occasions` are those that the fit has allowed for already.
 */
export function findStructure(
  fit: Fit,
  table: Table,
  roles: Roles,
  points: readonly StandardPoint[],
): Structure {
  const { occasions = [], uy } = fit.standards;
  const readings = observe(fit);
  if (new Set(occasions).size > MOST_GROUPS || readings.all.some(({ height }) => !Number.isFinite(height)))
    return NO_STRUCTURE;
  const inColumns = suspectsInColumns(table, roles, points, readings);
  let suspects = [...suspectsInOrder(fit, readings), ...inColumns];
  let given = withGain(byGroups(occasions));
  const findings: Finding[] = [];
  const cleared: Column[] = [];
  while (suspects.length > 0) {
    const [known, variance] = [given, likeliestVariance(readings, given, uy)];
    const tested = suspects.flatMap((suspect) =>
      suspect.forms.map((terms) => {
        const retest = (observed: Observed): Test => test(observed, variance, known, terms);
        const result = retest(suspect.observed);
        const tries = suspect.forms.length * (suspect.pattern.kind === 'influence' ? inColumns.length : 1);
        const isFound =
          result.pValue < RISK / tries &&
          result.part > LEAST_PART &&
          standsWithoutLevel(suspect.observed, result, retest);
        return { suspect, terms, result, isFound };
      }),
    );
    const [best] = tested.filter(({ isFound }) => isFound).sort((a, b) => a.result.pValue - b.result.pValue);
    if (findings.length === 0)
      cleared.push(
        ...tested.flatMap(({ suspect, result }) =>
          suspect.column && result.pValue > RISK && result.part < MOST_PART_IF_CLEARED
            ? [suspect.column]
            : [],
        ),
      );
    if (!best) break;
    // Days that follow each other look like a drift. If their column explains more than the order does, it is the finding.
    const chosen =
      best.suspect.pattern.kind === 'drift'
        ? (tested.find(
            (each) => each.isFound && each.suspect.column && each.result.part > best.result.part,
          ) ?? best)
        : best;
    findings.push({ ...chosen.suspect, ...sizeOf(chosen.suspect, chosen.result.effects) });
    const { kind } = chosen.suspect.pattern;
    const whole = chosen.suspect.forms[chosen.suspect.forms.length - 1];
    given = (observation) => [...known(observation), ...whole(observation)];
    suspects = suspects.filter(({ pattern }) => pattern.kind !== kind);
  }
  return { findings, cleared };
}
