import type { Calibration } from '../calibration.ts';
import type { Cross, Spread } from '../data.ts';
import type { Fit } from '../fit.ts';
import { LIMITS, requireWithin } from '../limits.ts';
import type { CalibrationJSON, SavedData } from './document.ts';

const present = <T extends object>(value: T): T =>
  Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as T;

const rowsOf = (flat: Float64Array | undefined, m: number): number[][] | undefined =>
  flat && Array.from({ length: m }, (_, i) => Array.from(flat.subarray(i * m, (i + 1) * m)));

const pointwise = (spread: Spread | undefined): number[] | undefined =>
  spread && !spread.matrix ? Array.from(spread.u) : undefined;

const crossRows = ({ diagonal, matrix }: Cross): number[][] =>
  rowsOf(matrix, diagonal.length) ??
  Array.from(diagonal, (entry, i) => Array.from(diagonal, (_, j) => (i === j ? entry : 0)));

function savedData({ parts: { data, shifts } }: Calibration): SavedData {
  const { x, y, ofX, ofY, cross, weights } = data;
  return present({
    x: Array.from(x),
    y: Array.from(y),
    ux: pointwise(ofX),
    uy: weights ? undefined : pointwise(ofY),
    covX: rowsOf(ofX?.matrix, x.length),
    covY: rowsOf(ofY?.matrix, x.length),
    covXY: cross && crossRows(cross),
    weights: typeof weights === 'object' ? Array.from(weights) : undefined,
    weightRule: typeof weights === 'string' ? weights : undefined,
    shifts: shifts && Array.from(shifts),
  });
}

export function save(calibration: Calibration, fit: Fit): CalibrationJSON {
  const { data, constraint, factor } = calibration.parts;
  requireWithin(
    data.x.length,
    LIMITS.savedPoints,
    'The number of points to save',
    'Use the fit without saving it, or fit fewer points.',
  );
  const summary = present({
    format: 'polycal-calibration',
    version: 1,
    id: fit.id,
    basis: fit.basis.name,
    degree: fit.degree,
    domain: fit.domain,
    coefficients: fit.coefficients,
    covariance: fit.covariance,
    chiSquare: fit.chiSquare,
    dof: fit.dof,
    scale: fit.scale,
    monotonic: fit.monotonic,
    chebyshev: { coefficients: calibration.series.coefficients, factor },
    constraint: constraint && { ...constraint },
    candidates: fit.candidates,
    warnings: fit.warnings,
    annotations: fit.annotations,
  } as const);
  // The round trip makes a plain copy that the caller is free to change.
  const text = JSON.stringify(summary);
  const numbers =
    [data.ofX?.matrix, data.ofY?.matrix, data.cross].filter(Boolean).length * data.x.length ** 2 +
    5 * data.x.length;
  requireWithin(
    text.length + 26 * numbers,
    LIMITS.savedLength,
    'The length of the saved calibration',
    'Shorten its labels and notes.',
  );
  return { ...JSON.parse(text), data: savedData(calibration) };
}
