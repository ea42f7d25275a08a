import { l2Norm } from '@polycal/linalg/low-level';
import type { Calibration } from '../curve/calibration.ts';
import type { EvaluateOptions } from '../evaluate/options.ts';
import { isOutside } from '../evaluate/out-of-range.ts';
import { requireKnownScatter, scatterOfOne } from '../evaluate/own-scatter.ts';
import { PolyCalError } from '../outcome/error.ts';
import { requireVector } from '../problem/read-input.ts';
import { varies } from '../scatter/laws.ts';
import { CHUNK } from '../simd/module.ts';
import { withFurtherErrors } from './further-errors.ts';
import { inUserUnits } from './in-user-units.ts';
import { kernelInputOf } from './kernel-input.ts';
import { batchKernels } from './kernels/index.ts';
import type { Chunk } from './kernels/scalar.ts';
import {
  type BatchResult,
  BatchStatus,
  type BatchUncertainty,
  batchResult,
  type Quantity,
} from './result.ts';

/** Below this many rows, tabulating the inverse costs more than it saves. */
const LEAST_TABULATED = 200;

function checkUncertainty(
  calibration: Calibration,
  quantity: Quantity,
  u: BatchUncertainty,
  length: number,
): void {
  if (u === 'calibration' && quantity === 'stimulus') requireKnownScatter(calibration);
  else if (typeof u !== 'object' || u === null) {
    if (typeof u === 'number' && u >= 0 && u < Infinity) return;
    throw new PolyCalError(
      'INVALID_UNCERTAINTY',
      `The uncertainty is ${u}. Give a number, 0 or more, or one for each row${quantity === 'stimulus' ? ", or 'calibration'" : ''}.`,
    );
  } else if (u.length !== length) {
    throw new PolyCalError(
      'LENGTH_MISMATCH',
      `There are ${length} values and ${u.length} uncertainties. Give one for each, or one number.`,
    );
  }
}

function load(target: Float64Array, source: ArrayLike<number>, start: number, count: number): void {
  if (source instanceof Float64Array || source instanceof Float32Array)
    target.set(source.subarray(start, start + count));
  else
    for (let i = 0; i < count; i++)
      target[i] = typeof source[start + i] === 'number' ? source[start + i] : Number.NaN;
}

/** The stimulus of a row, or NaN if it has no single one in range. */
function locate(
  { series, inverse }: Calibration,
  quantity: Quantity,
  input: number,
  extrapolate: boolean,
): number {
  if (quantity === 'response') return extrapolate || !isOutside(input, series.domain) ? input : Number.NaN;
  const inside = inverse.inside(input);
  if (inside.length > 0) return inside.length === 1 ? inside[0] : Number.NaN;
  const allowed = extrapolate || !isOutside(input, inverse.accepted);
  return (allowed ? inverse.outside(input) : undefined) ?? Number.NaN;
}

/** Converts one row of the chunk the way a single value is converted, and returns its status. */
function convertRow(
  calibration: Calibration,
  quantity: Quantity,
  chunk: Chunk,
  i: number,
  uAt: (x: number) => number,
  extrapolate: boolean,
): number {
  const { series } = calibration;
  const input = chunk.input[i];
  chunk.values[i] = chunk.uncertainties[i] = chunk.shares[i] = Number.NaN;
  if (!Number.isFinite(input)) return BatchStatus.NotANumber;
  const x = locate(calibration, quantity, input, extrapolate);
  if (Number.isNaN(x)) return BatchStatus.OutOfRange;
  const u = uAt(x);
  if (!(u >= 0 && u < Infinity)) return BatchStatus.NotANumber;
  const slope = Math.abs(calibration.slope.evaluate(x));
  const model = l2Norm(calibration.loadings(x));
  const inResponse = Math.hypot(model, quantity === 'response' ? slope * u : u);
  const [value, uncertainty] =
    quantity === 'response' ? [series.evaluate(x), inResponse] : [x, inResponse / slope];
  if (!Number.isFinite(value + uncertainty)) return BatchStatus.OutOfRange;
  chunk.values[i] = value;
  chunk.uncertainties[i] = uncertainty;
  chunk.shares[i] = (model / inResponse) ** 2;
  return isOutside(x, series.domain) ? BatchStatus.Extrapolated : BatchStatus.Good;
}

/**
 * Converts in chunks through the kernels. The rows that they leave, such as those near or past an end, go one by one.
 * Of the curve's errors it knows only those of the scatter.
 */
function convertByKernels(
  calibration: Calibration,
  quantity: Quantity,
  inputs: ArrayLike<number>,
  u: BatchUncertainty,
  options: EvaluateOptions,
): BatchResult {
  const { length } = inputs;
  const { scale, parts } = calibration;
  const inverting = quantity === 'stimulus';
  const curve =
    !inverting || (parts.monotonic && length >= LEAST_TABULATED)
      ? kernelInputOf(calibration, inverting)
      : undefined;
  const kernels = batchKernels(length);
  const { chunk } = kernels;
  const ownUncertainty = (x: number, y: number): number => scatterOfOne(calibration, x, y).uncertainty;
  const byRule = u === 'calibration' && varies(calibration.scatter.law);

  const values = new Float64Array(length);
  const uncertainties = new Float64Array(length);
  const status = new Uint8Array(length);
  // Only a stated uncertainty beside an estimated scale makes the degrees of freedom vary from row to row.
  const shares = scale !== null && u !== 'calibration' ? new Float64Array(length) : undefined;
  if (curve) kernels.prepare(curve);
  for (let start = 0; start < length; start += CHUNK) {
    const count = Math.min(CHUNK, length - start);
    load(chunk.input, inputs, start, count);
    if (typeof u === 'object') load(chunk.u, u, start, count);
    else if (start === 0 || byRule) chunk.u.fill(u === 'calibration' ? (scale ?? 0) : u, 0, count);
    if (curve && byRule) {
      kernels.invert(count);
      for (let i = 0; i < count; i++) chunk.u[i] = ownUncertainty(chunk.values[i], chunk.input[i]);
    }
    const complete = curve && (inverting ? kernels.invert(count) : kernels.respond(count));
    for (let i = 0; !complete && i < count; i++) {
      if (curve && chunk.uncertainties[i] < Infinity) continue;
      const uAt = (x: number): number => (byRule ? ownUncertainty(x, chunk.input[i]) : chunk.u[i]);
      status[start + i] = convertRow(calibration, quantity, chunk, i, uAt, options.extrapolate ?? false);
    }
    values.set(chunk.values.subarray(0, count), start);
    uncertainties.set(chunk.uncertainties.subarray(0, count), start);
    shares?.set(chunk.shares.subarray(0, count), start);
  }
  const least = calibration.scatter.dof;
  const at =
    shares && ((i: number): number => (uncertainties[i] > 0 ? least / (shares[i] * shares[i]) : Infinity));
  return batchResult({ values, uncertainties, status }, { least, at });
}

function convertFitted(
  calibration: Calibration,
  quantity: Quantity,
  inputs: ArrayLike<number>,
  u: BatchUncertainty,
  options: EvaluateOptions,
): BatchResult {
  if (calibration.scatter.isUniform && calibration.furtherErrors.length === 0)
    return convertByKernels(calibration, quantity, inputs, u, options);
  return withFurtherErrors(
    calibration,
    quantity,
    inputs,
    u,
    convertByKernels(calibration, quantity, inputs, 0, options),
  );
}

export function convertBatch(
  calibration: Calibration,
  quantity: Quantity,
  inputs: ArrayLike<number>,
  u: BatchUncertainty,
  options: EvaluateOptions,
): BatchResult {
  requireVector(inputs, 'values');
  checkUncertainty(calibration, quantity, u, inputs.length);
  if (!calibration.parts.stated) return convertFitted(calibration, quantity, inputs, u, options);
  return inUserUnits(calibration, quantity, inputs, u, (fitted, fittedU) =>
    convertFitted(calibration, quantity, fitted, fittedU, options),
  );
}
