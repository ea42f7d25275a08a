import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { CalibrationJSON, Fit } from '@polycal/fit';
import type { ReportOptions } from './report-options.ts';

/** The saved form of a calibration, unless it is too large to have one. */
export function savedFormOf(fit: Fit): CalibrationJSON | undefined {
  try {
    return fit.toJSON();
  } catch (error) {
    if ((error as { code?: unknown }).code === 'LIMIT_EXCEEDED') return undefined;
    throw error;
  }
}

/** A SHA-256, and in words what it was taken of. */
export interface Digest {
  readonly hex: string;
  readonly of: string;
}

/** What a report shows that the saved calibration does not settle, as text; none if it settles everything. */
function additionsOf(
  { annotations }: Fit,
  { coverage = 0.95, extrapolate = false, u, readings, tolerance, rule }: ReportOptions,
): string {
  const rows = readings?.results.map(([label, { reading, row }]) => ({ label, reading, ...row })) ?? [];
  const isAsSaved =
    coverage === (annotations.coverage ?? 0.95) && extrapolate === (annotations.extrapolate ?? false);
  if (isAsSaved && (u ?? tolerance ?? rule) === undefined && rows.length === 0) return '';
  return JSON.stringify({ coverage, extrapolate, u, tolerance, rule, wanted: readings?.wanted, rows });
}

/** The id covers the curve alone. This covers the samples, the facts and every other thing that a report shows. */
export function digestOf(fit: Fit, saved: CalibrationJSON | undefined, options: ReportOptions): Digest {
  const { id, annotations, warnings, candidates } = fit;
  const additions = additionsOf(fit, options);
  const text = `${JSON.stringify(saved ?? { id, annotations, warnings, candidates })}\n${additions}`;
  const whole = saved ? 'the saved calibration' : 'the id and the annotations';
  return {
    hex: bytesToHex(sha256(utf8ToBytes(text))),
    of: additions ? `${whole}, with this report's options and further readings` : whole,
  };
}
