import { PolyCalError } from '../outcome/error.ts';
import { LIMITS, requireWithin } from '../outcome/limits.ts';

const REMEDY = 'Check that this is a calibration that polycal saved.';
/** More than any calibration has: a million points with their labels, or three of the largest matrices. */
const MAX_VALUES = 24_000_000;
const MAX_CONTAINERS = 500_000;

/** JSON.parse, after a scan that refuses text which would take far more memory than any calibration does. */
export function parseText(text: string): unknown {
  requireWithin(text.length, LIMITS.savedLength, 'The length of the calibration', REMEDY);
  let [depth, containers, values, quoted] = [0, 0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') quoted = !quoted;
    else if (quoted) i += character === '\\' ? 1 : 0;
    else if (character === ',')
      requireWithin(++values, MAX_VALUES, 'The number of values in the calibration', REMEDY);
    else if (character === ']' || character === '}') depth--;
    else if (character === '[' || character === '{') {
      requireWithin(++depth, LIMITS.savedDepth, 'The nesting of the calibration', REMEDY);
      requireWithin(++containers, MAX_CONTAINERS, 'The number of lists in the calibration', REMEDY);
    }
  }
  try {
    return JSON.parse(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text);
  } catch {
    const problem = text.trim() === '' ? 'is empty' : depth > 0 ? 'is cut short' : 'is not JSON';
    throw new PolyCalError(
      'INVALID_CALIBRATION',
      `The calibration ${problem}. Use the file as polycal saved it, or fit the standards again.`,
    );
  }
}
