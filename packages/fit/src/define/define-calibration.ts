import { bytesToHex } from '@noble/hashes/utils.js';
import { l2Norm } from '@polycal/linalg';
import { isSemidefinite, semidefiniteFactor } from '@polycal/linalg/low-level';
import type { Domain } from '@polycal/series';
import { chebyshev, Series } from '@polycal/series';
import { curveWarnings } from '../assess/fit-warnings.ts';
import { Calibration } from '../curve/calibration.ts';
import { statementsOfDefined } from '../curve/definition.ts';
import { rethrowAsPolyCalError } from '../outcome/attempt.ts';
import { PolyCalError } from '../outcome/error.ts';
import { LIMITS, requireWithin } from '../outcome/limits.ts';
import { curveFamilyOf } from '../problem/curve-family.ts';
import type { SharedError } from '../problem/data.ts';
import { readSharedErrors } from '../problem/shared-error-options.ts';
import { NO_ANNOTATIONS } from '../saved/read-annotations.ts';
import { createFit, type Fit } from '../surface/fit.ts';
import type { Transforms } from '../transform/transform.ts';
import { NO_TRANSFORMS, undone } from '../transform/transform.ts';
import type { Certificate } from './certificate.ts';
import type { Along } from './interpolator.ts';
import { Interpolator } from './interpolator.ts';
import { readPrinted, requireEnoughDigits } from './printed-covariance.ts';
import type { CurvePoint, StatedCurve } from './stated-curve.ts';
import { statedCurveOf } from './stated-curve.ts';

/** The curve is checked at so many points, which crowd towards its ends as the misses of a polynomial do. */
const GRID_STEPS = 400;

const gridOver = ([low, high]: Domain): number[] =>
  Array.from(
    { length: GRID_STEPS + 1 },
    (_, k) => low + (high - low) * Math.sin((Math.PI * k) / GRID_STEPS / 2) ** 2,
  );

/** The further errors of a certificate, each with what it does to the fitted response. */
function errorsOf(
  { errors = [] }: Certificate,
  transforms: Transforms,
): { error: SharedError; along: Along }[] {
  requireWithin(errors.length, LIMITS.sharedErrors, 'The number of shared errors', 'Combine some.');
  return errors.flatMap(({ variable, uncertainty, relative, label, distribution }) => {
    if (variable !== 'stimulus' && variable !== 'response')
      throw new PolyCalError(
        'INVALID_OPTION',
        `An error is of the "${variable}". Give stimulus or response.`,
      );
    const transform = transforms[variable];
    return readSharedErrors(uncertainty, { label, distribution }, variable, 1).map((error) => ({
      error: { ...error, effects: new Float64Array(0) },
      along({ x, y, slope }: CurvePoint): number {
        const value = undone(transform, variable === 'stimulus' ? x : y);
        const effect = error.effects[0] * (relative ? value : 1);
        return (
          effect && effect * (transform?.derivative(value) ?? 1) * (variable === 'stimulus' ? -slope : 1)
        );
      },
    }));
  });
}

/** The independent errors of the polynomial that its covariance gives. `further` are the curve's other errors. */
function errorsOfCoefficients(
  { coefficients: { length }, covariance }: Certificate,
  { polynomial }: StatedCurve,
  grid: readonly CurvePoint[],
  further: readonly Along[],
): Series[] {
  if (covariance === undefined) return [];
  const entries = readPrinted(covariance, length);
  requireEnoughDigits(
    covariance,
    grid.map(({ argument }) => argument),
    (k) => (l2Norm(further.map((along) => along(grid[k]))) / grid[k].sensitivity) ** 2,
  );
  if (!isSemidefinite(entries, length))
    throw new PolyCalError(
      'INVALID_COVARIANCE',
      'The covariance is impossible: some combination of the coefficients would have a negative variance. Check its correlations.',
    );
  const rows = semidefiniteFactor(entries, length);
  return rows[0].map((_, j) =>
    Series.fromPowers(
      rows.map((row) => row[j]),
      polynomial.domain,
    ),
  );
}

function calibrationOfCertificate(certificate: Certificate): Calibration {
  const { coefficients, inverse = false } = certificate;
  const names =
    (certificate.transforms?.stimulus ?? certificate.transforms?.response)
      ? certificate.transforms
      : undefined;
  const curve = statedCurveOf(certificate);
  const { domain, data } = statementsOfDefined(curve.domain, curve, [], names).fitted;
  const { transforms = NO_TRANSFORMS } = data;
  const grid = gridOver(domain).map(curve.pointAt);
  const further = errorsOf(certificate, transforms);
  const ofFurther = further.map(({ along }) => along);
  const errors = errorsOfCoefficients(certificate, curve, grid, ofFurther);
  const ofErrors = errors.map(
    (error): Along =>
      ({ argument, sensitivity }) =>
        sensitivity * error.evaluate(argument),
  );
  const inStimulus: Along = ({ x, slope }) =>
    1 / Math.abs(slope * (transforms.stimulus?.derivative(undone(transforms.stimulus, x)) ?? 1));
  const interpolator = new Interpolator(curve, domain, grid, [...ofErrors, ...ofFurther], inStimulus);
  const [series, ...factor] = inverse
    ? interpolator.seriesFor([({ y }) => y, ...ofErrors], 1)
    : [curve.polynomial, ...errors];
  if (!series.isMonotonic())
    throw new PolyCalError(
      'NON_MONOTONIC',
      'The curve is too steep somewhere to be turned round. Narrow the domain.',
    );
  const sharedErrors = further.map(({ error, along }) => ({
    ...error,
    curve: interpolator.seriesFor([along], series.degree)[0].coefficients,
  }));
  const nonce = bytesToHex(crypto.getRandomValues(new Uint8Array(16)));
  return new Calibration({
    data,
    family: curveFamilyOf(data, undefined, domain),
    constraint: undefined,
    series,
    factor: factor.map((error) => error.coefficients),
    chiSquare: 0,
    monotonic: true,
    shifts: undefined,
    caution: undefined,
    sharedErrors,
    stated: names && statementsOfDefined(curve.domain, curve, sharedErrors, names).stated,
    definition: {
      nonce,
      coefficients: Array.from(coefficients, (each) => each + 0),
      inverse,
      responseRange: curve.responseRange,
    },
  });
}

/**
 * A calibration from a certificate's coefficients, with no standards. Each call makes one with an id of its own, since two
 * instruments with the same coefficients do not share their errors. Throws `INVALID_UNCERTAINTY` if none is stated,
 * `INVALID_COVARIANCE` if the covariance has too few digits, `NO_CONVERGENCE` if the curve cannot be turned round,
 * `NON_MONOTONIC`, `INVALID_DOMAIN`, `LENGTH_MISMATCH`, `NOT_FINITE`, `INVALID_OPTION` and `LIMIT_EXCEEDED`.
 */
export function defineCalibration(certificate: Certificate): Fit {
  const calibration = rethrowAsPolyCalError(() => calibrationOfCertificate(certificate));
  return createFit({
    calibration,
    basis: chebyshev,
    annotations: NO_ANNOTATIONS,
    candidates: () => [],
    warnings: () => curveWarnings(calibration),
  });
}
