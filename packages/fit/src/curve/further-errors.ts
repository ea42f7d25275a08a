import type { Domain } from '@polycal/series';
import { Series } from '@polycal/series';
import { targetOf } from '@polycal/uncertainty/low-level';
import type { ErrorOrigin } from '../problem/data.ts';
import { keyOf } from '../problem/linked-errors.ts';
import type { ScatterModel } from '../scatter/model.ts';
import type { LinkedCurve } from './linked-stimuli.ts';
import type { CalibrationParts } from './parts.ts';

/** An error of the curve that the calibration's `factor` does not hold, and that is its own line in a budget. */
export interface FurtherError extends Pick<ErrorOrigin, 'distribution' | 'stated'> {
  readonly label: string | undefined;
  /** Its independent parts, each of one standard deviation. */
  readonly curves: readonly Series[];
  /** Whether this error rests on the calibration's own estimate of scale. */
  readonly estimated: boolean;
  /** Whether this error is part of the scatter of the standards, so that redrawing those draws it too. */
  readonly isInWeights?: boolean;
  /** Whether its parts are errors of the curve's own coefficients, and not terms that the curve lacks. */
  readonly ofCoefficients: boolean;
  /** What tells the error from the calibration's others, if it belongs to the calibration. */
  readonly name?: string;
  /** Its source, if that is outside the calibration. */
  readonly source?: object | string;
  /** The estimate of scale that it rests on, if that is outside the calibration, and the degrees of freedom of that. */
  readonly group?: object | string;
  readonly dof?: number;
}

/** The variance at x of an error that has these parts. */
export function varianceAt(curves: readonly Series[], x: number): number {
  let variance = 0;
  for (const curve of curves) variance += curve.evaluate(x) ** 2;
  return variance;
}

/** One error for each outside source. Its parts stand in the source's own order, and one that was given twice is summed. */
function bySource(linked: readonly LinkedCurve[], domain: Domain, isInWeights: boolean): FurtherError[] {
  const errors = new Map<string, FurtherError & { curves: Series[] }>();
  for (const { link, curve, label, distribution, stated } of linked) {
    if (!link) continue;
    const [source, group, dof] = [targetOf(link.source), targetOf(link.group), link.dof ?? Infinity];
    const error = errors.get(keyOf(link.source)) ?? {
      label,
      distribution,
      stated,
      source,
      group,
      dof,
      curves: [],
      estimated: false,
      ofCoefficients: true,
      isInWeights,
    };
    while (error.curves.length <= link.index)
      error.curves.push(
        new Series(
          curve.map(() => 0),
          domain,
        ),
      );
    error.curves[link.index] = error.curves[link.index].add(new Series(curve, domain));
    errors.set(keyOf(link.source), error);
  }
  return [...errors.values()];
}

function sharedErrorsIn({ series: { domain }, sharedErrors }: CalibrationParts): FurtherError[] {
  const own = sharedErrors.filter(({ link }) => !link);
  const errors = own.map(({ variable, curve, label, distribution, stated }, k) => {
    const number = own.slice(0, k + 1).filter((other) => other.variable === variable).length;
    const name = `shared ${variable} error${number > 1 ? ` ${number}` : ''}`;
    return {
      label: label ?? name,
      name,
      distribution,
      stated,
      curves: [new Series(curve, domain)],
      estimated: false,
      ofCoefficients: true,
    };
  });
  return [...errors, ...bySource(sharedErrors, domain, false)];
}

const READINGS = 'readings of the reference';

/** The stimuli's own errors are scaled with the rest of the weights, and then rest on that scale. */
function errorsOfStimuli(
  { series: { domain }, linkedStimuli }: CalibrationParts,
  scale: number | null,
): FurtherError[] {
  if (!linkedStimuli) return [];
  const { errors, readings } = linkedStimuli;
  const ofReadings = readings && {
    label: READINGS,
    name: READINGS,
    curves: readings.factor.map((column) => new Series(column, domain)),
    group: readings.group,
    dof: readings.dof ?? Infinity,
    estimated: false,
    ofCoefficients: true,
    isInWeights: true,
  };
  const all = [...bySource(errors, domain, true), ...(ofReadings ? [ofReadings] : [])];
  return scale === null
    ? all
    : all.map((error) => ({
        ...error,
        curves: error.curves.map((curve) => curve.scale(scale)),
        estimated: true,
      }));
}

export function furtherErrorsOf(parts: CalibrationParts, scatter: ScatterModel): FurtherError[] {
  if (parts.sharedErrors.length === 0 && scatter.errors.length === 0 && !parts.linkedStimuli) return [];
  const ofScatter = scatter.errors.map(({ label, parts: curves, ofCoefficients }) => ({
    label,
    name: label,
    curves: curves.map((curve) => new Series(curve, parts.series.domain)),
    estimated: true,
    ofCoefficients,
  }));
  return [...sharedErrorsIn(parts), ...errorsOfStimuli(parts, scatter.scale), ...ofScatter];
}
