// Stimuli that are uncertain numbers. An error that many of them share becomes a shared error. One that belongs to a
// single standard enters the weights, as a stated uncertainty does. Both keep their identity.

import { dot } from '@polycal/linalg';
import type { Operand } from '@polycal/uncertainty';
import type { Input, SourceOfErrors } from '@polycal/uncertainty/low-level';
import { sourcesOf } from '@polycal/uncertainty/low-level';
import type { Estimate } from '../outcome/estimate.ts';
import { LIMITS, requireWithin } from '../outcome/limits.ts';
import { allocate } from './allocate.ts';
import type { StatedData } from './check-data.ts';
import type { SharedError, StatedErrors } from './data.ts';
import { covarianceAt } from './data.ts';
import { requireFewLinks, unitErrorsOf } from './linked-errors.ts';
import { readCovariance, readSharedError, readUncertainties } from './read-input.ts';

/** The errors of the stimuli that enter the weights, and that other results may depend on too. */
export interface OwnErrors {
  readonly sources: readonly SourceOfErrors[];
  /** The errors of the readings of a reference, which nothing else depends on, and which are one line in a budget. */
  readonly readings: readonly SourceOfErrors[];
}

export interface UncertainStimuli extends OwnErrors {
  readonly shared: readonly SharedError[];
}

const widthOf = ({ loadings }: SourceOfErrors): number => loadings.values().next().value?.length ?? 0;

/** Takes the stimuli apart. `x` are their values. */
export function readUncertainStimuli(stimuli: readonly Operand[], x: Float64Array): UncertainStimuli {
  const isResult = (i: number): boolean => (stimuli[i] as Partial<Estimate>).calibrationId !== undefined;
  const common: SourceOfErrors[] = [];
  const own = { sources: [] as SourceOfErrors[], readings: [] as SourceOfErrors[] };
  for (const source of sourcesOf(stimuli)) {
    const points = [...source.loadings.keys()];
    // A source is as good as a covariance if it has an error for each level that it moves.
    const isOwn =
      typeof source.input.source !== 'string' && widthOf(source) >= new Set(points.map((i) => x[i])).size;
    (isOwn ? (points.every(isResult) ? own.readings : own.sources) : common).push(source);
  }
  requireFewLinks(
    [...common, ...own.sources].reduce((count, source) => count + widthOf(source), 0),
    x.length,
  );
  const shared = common.flatMap(unitErrorsOf).map(({ origin, loadings }) => ({
    ...readSharedError(
      x.map((_, i) => loadings.get(i) ?? 0),
      'stimulus',
      x.length,
    ),
    ...origin,
  }));
  return { shared, ...own };
}

/** The errors of the stimuli, with those of some sources added. */
function withSources(
  stated: StatedErrors | undefined,
  sources: readonly SourceOfErrors[],
  m: number,
): StatedErrors | undefined {
  if (sources.length === 0) return stated;
  if (!stated?.matrix && sources.every(({ loadings }) => loadings.size === 1)) {
    const variances = stated?.u.map((u) => u * u) ?? allocate(m);
    for (const { loadings } of sources) for (const [i, each] of loadings) variances[i] += dot(each, each);
    return readUncertainties(variances, 'stimulus', 'variance', m);
  }
  requireWithin(m, LIMITS.correlatedPoints, 'The number of correlated stimuli', 'Fit fewer.');
  const rows = Array.from({ length: m }, (_, i) =>
    Array.from({ length: m }, (_, j) => covarianceAt(stated, i, j)),
  );
  for (const { loadings } of sources)
    for (const [i, first] of loadings) for (const [j, second] of loadings) rows[i][j] += dot(first, second);
  return readCovariance(rows, 'stimulus', m);
}

/**
 * The standards with the stimuli's own errors among those that were stated. Where nothing says how large the errors of the
 * responses are, a scatter that a reference estimated for its readings is left to show in the residuals, with theirs.
 */
export function withOwnErrors(
  stated: StatedData,
  { sources, readings }: OwnErrors,
): { data: StatedData; own: OwnErrors } {
  const isSized = Boolean(stated.responseErrors ?? stated.stimulusErrors) || sources.length > 0;
  const kept = isSized ? readings : readings.filter(({ input }) => typeof input.group !== 'string');
  const stimulusErrors = withSources(stated.stimulusErrors, [...sources, ...kept], stated.x.length);
  return { data: { ...stated, stimulusErrors }, own: { sources, readings: kept } };
}

/** The estimate of scale that the readings of a reference all rest on, if there is one. */
export function scatterOfReadings({ readings }: OwnErrors): Pick<Input, 'group' | 'dof'> | undefined {
  const group = readings[0]?.input.group;
  if (typeof group !== 'string' || readings.some(({ input }) => input.group !== group)) return undefined;
  return { group, dof: readings.reduce((least, { input }) => Math.min(least, input.dof), Infinity) };
}
