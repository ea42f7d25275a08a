import type { Calibration } from '../curve/calibration.ts';
import { statementOf } from '../curve/parts.ts';
import { LIMITS, requireWithin } from '../outcome/limits.ts';
import type { CrossCovariance, StatedErrors } from '../problem/data.ts';
import type { CalibrationJSON, SavedData, Summary } from './document.ts';
import { featuresOf } from './features.ts';
import type { CalibrationRecord } from './record.ts';

const present = <T extends object>(value: T): T =>
  Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as T;

const rowsOf = (flat: Float64Array | undefined, m: number): number[][] | undefined =>
  flat && Array.from({ length: m }, (_, i) => Array.from(flat.subarray(i * m, (i + 1) * m)));

const pointwise = (errors: StatedErrors | undefined): number[] | undefined =>
  errors && !errors.matrix ? Array.from(errors.u) : undefined;

const crossRows = ({ diagonal, matrix }: CrossCovariance): number[][] =>
  rowsOf(matrix, diagonal.length) ??
  Array.from(diagonal, (entry, i) => Array.from(diagonal, (_, j) => (i === j ? entry : 0)));

function savedData({ parts }: Calibration): SavedData {
  const { shifts } = parts;
  const { x, y, stimulusErrors, responseErrors, cross, weights } = statementOf(parts).data;
  return present({
    x: Array.from(x),
    y: Array.from(y),
    ux: pointwise(stimulusErrors),
    uy: weights ? undefined : pointwise(responseErrors),
    relativeUy: parts.caution && responseErrors?.fractions && Array.from(responseErrors.fractions),
    covX: rowsOf(stimulusErrors?.matrix, x.length),
    covY: rowsOf(responseErrors?.matrix, x.length),
    covXY: cross && crossRows(cross),
    weights: typeof weights === 'object' ? Array.from(weights) : undefined,
    weightRule: typeof weights === 'string' ? weights : undefined,
    shifts: shifts && Array.from(shifts),
  });
}

export function saveCalibration(
  { calibration, basis, annotations }: CalibrationRecord,
  fit: Summary & Pick<CalibrationJSON, 'warnings'>,
): CalibrationJSON {
  const { parts, series } = calibration;
  const { factor, chiSquare, monotonic, caution } = parts;
  const { data, domain, constraint, sharedErrors } = statementOf(parts);
  const { transforms } = parts.data;
  const requires = featuresOf(parts, annotations);
  requireWithin(
    data.x.length,
    LIMITS.savedPoints,
    'The number of points to save',
    'Use the fit without saving it, or fit fewer points.',
  );
  const summary = present({
    format: 'polycal-calibration',
    version: requires.length > 0 ? 2 : 1,
    requires: requires.length > 0 ? requires : undefined,
    id: calibration.id,
    basis: basis.name,
    degree: fit.degree,
    domain,
    transforms: transforms && { stimulus: transforms.stimulus?.name, response: transforms.response?.name },
    powers: parts.family.powers,
    coefficients: fit.coefficients,
    covariance: fit.covariance,
    chiSquare,
    dof: fit.dof,
    scale: fit.scale,
    monotonic,
    chebyshev: { coefficients: series.coefficients, factor, domain: transforms && series.domain },
    constraint: constraint && { ...constraint },
    caution,
    estimateScale: caution && data.estimated,
    sharedErrors:
      sharedErrors.length > 0
        ? sharedErrors.map(({ variable, effects }, k) => ({
            variable,
            effects: Array.from(effects),
            curve: parts.sharedErrors[k].curve,
          }))
        : undefined,
    candidates: fit.candidates,
    warnings: fit.warnings,
    annotations,
  } as const);
  // The round trip makes a plain copy that the caller is free to change.
  const text = JSON.stringify(summary);
  const numbers =
    [data.stimulusErrors?.matrix, data.responseErrors?.matrix, data.cross].filter(Boolean).length *
      data.x.length ** 2 +
    5 * data.x.length;
  requireWithin(
    text.length + 26 * numbers,
    LIMITS.savedLength,
    'The length of the saved calibration',
    'Shorten its labels and notes.',
  );
  return { ...JSON.parse(text), data: savedData(calibration) };
}
