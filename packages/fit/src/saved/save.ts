import type { Calibration } from '../curve/calibration.ts';
import { statementOf } from '../curve/parts.ts';
import { LIMITS, requireWithin } from '../outcome/limits.ts';
import type { CrossCovariance, Data, StatedErrors } from '../problem/data.ts';
import type { CalibrationJSON, SavedData, Summary } from './document.ts';
import { featuresOf } from './features.ts';
import { originIn } from './origin-shapes.ts';
import { requireParsable } from './parse-text.ts';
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
  const { x, y, stimulusErrors, responseErrors, cross, weights, steps, occasions } = statementOf(parts).data;
  return present({
    x: Array.from(x),
    y: Array.from(y),
    ux: pointwise(stimulusErrors),
    uy: weights ? undefined : pointwise(responseErrors),
    relativeUy: parts.caution && responseErrors?.fractions && Array.from(responseErrors.fractions),
    resolution: steps && Array.from(steps),
    covX: rowsOf(stimulusErrors?.matrix, x.length),
    covY: rowsOf(responseErrors?.matrix, x.length),
    covXY: cross && crossRows(cross),
    weights: typeof weights === 'object' ? Array.from(weights) : undefined,
    weightRule: typeof weights === 'string' ? weights : undefined,
    occasion: occasions && Array.from(occasions.of),
    shifts: shifts && Array.from(shifts),
  });
}

/** How many numbers the standards are saved as, at most. */
function numbersIn({ x, stimulusErrors, responseErrors, cross, steps, occasions }: Data): number {
  const matrices = [stimulusErrors?.matrix, responseErrors?.matrix, cross].filter(Boolean).length;
  // Uncertain stimuli have their shifts as well as their uncertainties.
  const vectors =
    2 +
    (stimulusErrors ? 2 : 0) +
    [responseErrors, responseErrors?.fractions, steps, occasions].filter(Boolean).length;
  return matrices * x.length ** 2 + vectors * x.length;
}

export function saveCalibration(
  { calibration, basis, annotations }: CalibrationRecord,
  fit: Summary & Pick<CalibrationJSON, 'warnings'>,
): CalibrationJSON {
  const { parts, series } = calibration;
  const { factor, chiSquare, monotonic, caution, occasions } = parts;
  const { data, domain, constraint, sharedErrors } = statementOf(parts);
  const { transforms } = parts.data;
  const requires = featuresOf(parts, annotations);
  requireWithin(
    data.x.length,
    LIMITS.savedPoints,
    'The number of points to save',
    'Use the fit without saving it, or fit fewer points.',
  );
  const numbers = numbersIn(data) + sharedErrors.length * data.x.length;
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
    occasions,
    linkedStimuli: parts.linkedStimuli,
    statedDof: parts.statedDof,
    definition: parts.definition,
    estimateScale: (caution ?? occasions) && data.estimated,
    // The effects can be most of a file, so they are added with the standards, once they have been counted.
    sharedErrors: sharedErrors.length > 0 ? [] : undefined,
    candidates: fit.candidates,
    warnings: fit.warnings,
    annotations,
  } as const);
  // The round trip makes a plain copy that the caller is free to change.
  const text = JSON.stringify(summary);
  requireParsable(text, numbers);
  requireWithin(
    text.length + 26 * numbers,
    LIMITS.savedLength,
    'The length of the saved calibration',
    'Use the fit without saving it, or keep fewer points, shared errors, labels or notes.',
  );
  const shared = sharedErrors.map(({ variable, effects }, k) => ({
    variable,
    effects: Array.from(effects, (effect) => effect + 0),
    curve: parts.sharedErrors[k].curve.map((term) => term + 0),
    ...originIn(sharedErrors[k]),
  }));
  return {
    ...JSON.parse(text),
    ...(shared.length > 0 && { sharedErrors: shared }),
    data: savedData(calibration),
  };
}
