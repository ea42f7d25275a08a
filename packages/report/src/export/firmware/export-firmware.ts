import type { Fit } from '@polycal/fit';
import { ReportError } from '../../words/error.ts';
import { rounded, unitOf } from '../../words/wording.ts';
import { aboutCalibration, aboutDoubts, commentText } from '../about.ts';
import { type COptions, commentInC, prefixOf } from '../c-options.ts';
import { requireMonotonic } from '../curve.ts';
import { toCFloat } from './c-float.ts';
import { toCInt } from './c-int.ts';
import { MOST_PIECES } from './float-pieces.ts';
import { Goal, MARGIN } from './goal.ts';
import { MOST_SEGMENTS } from './int-pieces.ts';

/** C in 32-bit floats, or in integers. */
export type FirmwareTarget = 'c-float' | 'c-int';

/** Options of `exportFirmware`. */
export interface FirmwareOptions extends COptions {
  /** The most that a result may differ from the calibration's, in the unit of the stimulus. Default: a tenth of the curve's median standard uncertainty, beyond the rounding of the types. */
  readonly maxError?: number;
  /** For `c-int`, what the stimulus is multiplied by. Default 1. */
  readonly scale?: number;
  /** For `c-int`, what the reading has been multiplied by. Default 1. */
  readonly readingScale?: number;
}

/** Code for a small processor. */
export interface Firmware {
  /** One file of C. */
  readonly code: string;
  /** The most that its result differs from the calibration's, in the unit of the stimulus. The file's comment says so too. */
  readonly worstError: number;
  /** Set if the types are too coarse for the calibration, for people. Show it. */
  readonly warning?: string;
}

function requireSuitable(target: FirmwareTarget, { maxError, scale, readingScale }: FirmwareOptions): void {
  const refusal = (message: string): ReportError => new ReportError('INVALID_OPTION', message);
  if (target !== 'c-float' && target !== 'c-int')
    throw refusal(`Cannot export to "${target}". Give c-float or c-int.`);
  if (target === 'c-float' && (scale ?? readingScale) !== undefined)
    throw refusal('Only c-int is scaled. c-float takes and gives the numbers themselves.');
  for (const [name, value] of Object.entries({
    'greatest error': maxError,
    scale,
    'scale of the reading': readingScale,
  }))
    if (value !== undefined && !(typeof value === 'number' && value > 0 && value < Infinity))
      throw refusal(`The ${name} is ${value}. Give a number above 0.`);
}

function unmet(target: FirmwareTarget, limit: string): ReportError {
  const means =
    target === 'c-int'
      ? `Integers at this scale, in a table of ${MOST_SEGMENTS} pieces,`
      : `Floats of 32 bits, in ${MOST_PIECES} pieces,`;
  return new ReportError('LIMIT_EXCEEDED', `${means} cannot follow the curve within ${limit}.`, [
    { method: {}, asks: ['max-error'], reason: 'Allow a greater error, if the device can bear it.' },
  ]);
}

/** A figure to three digits, never below its value. */
function roundedUp(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return value === 0 ? 0 : Number((Math.ceil(value / step) * step).toPrecision(3));
}

/**
 * One function in C that turns a reading into its stimulus, for a processor without doubles. Its arithmetic is tried
 * across the range first. Throws `INVALID_OPTION`, `NON_MONOTONIC`, and `LIMIT_EXCEEDED` if it cannot be accurate enough.
 */
export function exportFirmware(fit: Fit, target: FirmwareTarget, options: FirmwareOptions = {}): Firmware {
  requireSuitable(target, options);
  requireMonotonic(fit);
  const { maxError, clamp = false, scale = 1, readingScale = 1 } = options;
  const [goal, prefix] = [new Goal(fit, maxError), prefixOf(options)];
  const amount = (value: number): string =>
    `${rounded(value, 3)} ${commentText(unitOf(fit, 'stimulus'))}`.trim();
  const written =
    target === 'c-int' ? toCInt(goal, prefix, clamp, { scale, readingScale }) : toCFloat(goal, prefix, clamp);
  if (!written) throw unmet(target, amount(maxError ?? goal.uncertainty / 10));

  const worstError = roundedUp(MARGIN * Math.max(...written.pieces.map(({ error }) => error)));
  const wayOut =
    target === 'c-int'
      ? 'A greater scale would keep more digits.'
      : 'Integers, or doubles, would keep more digits.';
  const warning =
    written.rounding > goal.uncertainty && goal.uncertainty > 0 && maxError === undefined
      ? `Rounding alone moves a result by up to ${amount(written.rounding)}, which is more than the curve's median standard uncertainty of ${amount(goal.uncertainty)}. ${wayOut}`
      : undefined;
  const comment = commentInC([
    ...aboutCalibration(fit),
    ...written.about,
    `Worst error: ${amount(worstError)}.`,
    warning ?? `The curve's median standard uncertainty is ${amount(goal.uncertainty)}.`,
    ...aboutDoubts(fit),
  ]);
  return { code: `${comment}\n${written.body}`, worstError, ...(warning && { warning }) };
}
