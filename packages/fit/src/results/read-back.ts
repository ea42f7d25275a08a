import type { Control } from '../saved/annotations.ts';
import type { Fit } from '../surface/fit.ts';
import { undiluted } from '../units/dilution.ts';
import { orNull } from './views.ts';

/** A reading whose stimulus is known, beside what the curve makes of it. What is missing is `null`. */
export interface ReadBackRow {
  /** The reading's row in the user's table, counted from 1 below the header. */
  readonly row: number | null;
  /** The reading's name in the user's table. */
  readonly label: string | null;
  /** The stimulus that was stated for the reading. */
  readonly x: number | null;
  /** The response that was read. */
  readonly y: number | null;
  /** The stimulus that the curve gives for that response, extrapolated if need be, times any dilution. */
  readonly readBack: number | null;
  /** The deviation in percent, 100·(readBack − x)/x. It is `null` at x = 0. */
  readonly deviation: number | null;
}

/** A run's known readings, read back through its curve. */
export interface ReadBack {
  /** A row for each point that was fitted. */
  readonly standards: readonly ReadBackRow[];
  /** A row for each standard that was left out. */
  readonly excluded: readonly ReadBackRow[];
  /** A row for each reading of a check. */
  readonly checks: readonly ReadBackRow[];
  /** A row for each reading of a blank that was not fitted. */
  readonly blanks: readonly ReadBackRow[];
  /**
   * The relative standard error in percent, √(Σ deviation²/(n − p)), over the n standards that are not at x = 0, with
   * p free parameters. `null` if n ≤ p, or one of them cannot be read back.
   */
  readonly rse: number | null;
}

function rowsOf(fit: Fit, controls: readonly Control[]): ReadBackRow[] {
  if (controls.length === 0) return [];
  const responses = controls.map(({ y = Number.NaN }) => y);
  const { values } = fit.stimulusBatch(responses, 0, { extrapolate: true });
  return controls.map(({ row = null, label, x = Number.NaN, dilution = 1 }, i) => {
    const back = undiluted(values[i], dilution);
    return {
      row,
      label: label || null,
      x: orNull(x),
      y: orNull(responses[i]),
      readBack: orNull(back),
      deviation: orNull((100 * (back - x)) / x),
    };
  });
}

function relativeStandardError(standards: readonly ReadBackRow[], parameters: number): number | null {
  const deviations = standards.filter(({ x }) => x !== 0).map(({ deviation }) => deviation ?? Number.NaN);
  if (deviations.length <= parameters) return null;
  const sum = deviations.reduce((total, deviation) => total + deviation ** 2, 0);
  return orNull(Math.sqrt(sum / (deviations.length - parameters)));
}

/** Reads back the standards of a calibration, and the checks and blanks in its annotations. */
export function readBack(fit: Fit): ReadBack {
  const { x, y } = fit.standards;
  const { rows, labels, excluded = [], checks = [], blanks = [] } = fit.annotations;
  const standards = rowsOf(
    fit,
    x.map((stimulus, i) => ({ x: stimulus, y: y[i], row: rows?.[i] ?? i + 1, label: labels?.[i] })),
  );
  return {
    standards,
    excluded: rowsOf(fit, excluded),
    checks: rowsOf(fit, checks),
    blanks: rowsOf(fit, blanks),
    rse: relativeStandardError(standards, x.length - fit.dof),
  };
}
