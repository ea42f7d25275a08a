import type { Warning } from '@polycal/fit';
import { convertEach, detectionLimits, type Fit, PolyCalError } from '@polycal/fit';

/** A blank may hold this part of the lowest standard, as ICH M10 allows. */
const MOST_OF_LOWEST = 0.2;
const MOST_NAMED = 8;

/** A stimulus that a clean blank stays below, with what it is. */
interface Bound {
  readonly stimulus: number;
  readonly name: string;
}

/** The detection limit that was asked for, or else the usual one if the calibration can tell it. */
function detectionLimitOf(fit: Fit): number | undefined {
  try {
    return (fit.annotations.limits ?? detectionLimits(fit)).detection;
  } catch (error) {
    if (error instanceof PolyCalError) return undefined;
    throw error;
  }
}

function boundsOf(fit: Fit): Bound[] {
  const lowest = fit.standards.x.reduce((least, x) => (x === 0 ? least : Math.min(least, x)), Infinity);
  const detection = detectionLimitOf(fit);
  return [
    ...(detection ? [{ stimulus: detection, name: 'the detection limit' }] : []),
    ...(lowest > 0 ? [{ stimulus: MOST_OF_LOWEST * lowest, name: '20 % of the lowest standard' }] : []),
  ];
}

const rounded = (value: number): number => Number(value.toPrecision(3));

/** Warns of blanks that were not fitted, and read above the detection limit or a fifth of the lowest standard. */
export function blankWarnings(fit: Fit): Warning[] {
  const { blanks = [], stimulus } = fit.annotations;
  // Where the stimulus is a dilution, a clean blank lies beyond the highest standard.
  const isDilution = fit.transforms.stimulus?.name === 'reciprocal' || /^dil/i.test(stimulus?.name ?? '');
  if (blanks.length === 0 || !fit.monotonic || isDilution) return [];
  const [bound] = boundsOf(fit).sort((a, b) => a.stimulus - b.stimulus);
  if (!bound) return [];
  const readings = blanks.map(({ y = Number.NaN }) => y);
  const { results } = convertEach(
    fit,
    'stimulus',
    readings,
    readings.map(() => 0),
    { extrapolate: true },
  );
  const amount = (value: number): string => `${rounded(value)}${stimulus?.unit ? ` ${stimulus.unit}` : ''}`;
  const dirty = results.flatMap(({ value, side }, i) => {
    if (!(value > bound.stimulus || side === 'above')) return [];
    const { row, label } = blanks[i];
    return `row ${row} (${label ? `${label}, ` : ''}${Number.isNaN(value) ? 'above the range' : amount(value)})`;
  });
  if (dirty.length === 0) return [];
  const named =
    dirty.slice(0, MOST_NAMED).join(', ') +
    (dirty.length > MOST_NAMED ? ` and ${dirty.length - MOST_NAMED} more` : '');
  const message = `A blank reads above ${bound.name}, which is ${amount(bound.stimulus)}: ${named}. Low results may be too high. Look for carry-over or contamination.`;
  return [{ code: 'BLANK_NOT_CLEAN', message, remedies: [] }];
}
