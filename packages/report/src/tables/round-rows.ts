import { ReportError } from '../words/error.ts';
import { roundStep } from '../words/round-values.ts';

/** The first row, the end, and the step between rows. */
type RowOptions = Partial<Record<'from' | 'to' | 'step', number>>;

const MOST_ROWS = 10_000;
/** An end that is missed by less than this part of a step is met. */
const ROUNDING = 1e-9;
/** A standard is never quite at the round value that it stands for, so a table may pass an end by this part of the range. */
const REACH = 0.01;

/** Whether a table may have a row here without being asked to extrapolate. */
export const isWithinReach = (value: number, [low, high]: readonly [number, number]): boolean =>
  Math.max(low - value, value - high) <= (REACH + ROUNDING) * (high - low);

/** The places of the rows, in a calibrated range. One beyond it, such as 0 under a logarithm, is left out unless it was asked for or `hasValue`. */
export function roundRows(
  range: readonly [number, number],
  options: RowOptions,
  hasValue: (value: number) => boolean,
): number[] {
  const [low, high] = range;
  const reach = REACH * (high - low);
  const { step = roundStep(Math.abs((options.to ?? high) - (options.from ?? low)) / 8 || 1) } = options;
  // With a fine step, only the first multiple beyond each end is a round end.
  const beyond = Math.min(reach, step * (1 - 2 * ROUNDING));
  const { to = high + beyond, from = Math.ceil((low - beyond) / step - ROUNDING) * step } = options;
  if (!(step > 0 && from <= to && Number.isFinite(to - from + step)))
    throw new ReportError(
      'INVALID_OPTION',
      `Cannot go from ${options.from ?? low} to ${options.to ?? high} in steps of ${step}. Give the lower end first, and a step above 0.`,
    );
  const count = Math.floor((to - from) / step + ROUNDING) + 1;
  if (count > MOST_ROWS)
    throw new ReportError(
      'LIMIT_EXCEEDED',
      `The table would have ${count} rows, and ${MOST_ROWS} is the limit. Take a larger step.`,
    );
  // Rounded at the size of the ends, so that −0.3 + 3 × 0.1 is 0.
  const decimals = Math.max(
    0,
    Math.min(100, 13 - Math.floor(Math.log10(Math.max(Math.abs(from), Math.abs(to), step)))),
  );
  const isUnasked = (value: number): boolean =>
    (value < low && options.from === undefined) || (value > high && options.to === undefined);
  return Array.from({ length: count }, (_, i) => Number((from + i * step).toFixed(decimals)) + 0).filter(
    (value) => !isUnasked(value) || hasValue(value),
  );
}
