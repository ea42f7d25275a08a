import { PolyCalError } from '../outcome/error.ts';
import { LIMITS, requireWithin } from '../outcome/limits.ts';

const REMEDY = 'Check that this is a calibration that polycal saved.';
/** More than any calibration has: a million points with their labels, or three of the largest matrices. */
const MAX_VALUES = 24_000_000;
const MAX_CONTAINERS = 500_000;

/** The lists that the standards may be saved in: a row of each of three matrices for each point, seven for each shared error, and a few more. */
const CONTAINERS_OF_DATA = 3 * LIMITS.correlatedPoints + 7 * (LIMITS.sharedErrors + LIMITS.linkedErrors) + 20;

/** How much some JSON text holds. `depth` is what is left open at its end. */
function measure(text: string): { values: number; containers: number; deepest: number; depth: number } {
  let [depth, deepest, containers, values, quoted] = [0, 0, 0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') quoted = !quoted;
    else if (quoted) i += character === '\\' ? 1 : 0;
    else if (character === ',') values++;
    else if (character === ']' || character === '}') depth--;
    else if (character === '[' || character === '{') {
      deepest = Math.max(deepest, ++depth);
      containers++;
    }
  }
  return { values, containers, deepest, depth };
}

const TO_SAVE = 'Use the fit without saving it, or keep fewer points, shared errors or samples.';

/** Refuses to save text that `parseText` would refuse, once the standards have added their `numbers` to it. */
export function requireParsable(text: string, numbers: number): void {
  const { values, containers } = measure(text);
  requireWithin(values + numbers, MAX_VALUES, 'The number of values to save', TO_SAVE);
  requireWithin(containers + CONTAINERS_OF_DATA, MAX_CONTAINERS, 'The number of lists to save', TO_SAVE);
}

/** JSON.parse, after a scan that refuses text which would take far more memory than any calibration does. */
export function parseText(text: string): unknown {
  requireWithin(text.length, LIMITS.savedLength, 'The length of the calibration', REMEDY);
  const { values, containers, deepest, depth } = measure(text);
  requireWithin(deepest, LIMITS.savedDepth, 'The nesting of the calibration', REMEDY);
  requireWithin(values, MAX_VALUES, 'The number of values in the calibration', REMEDY);
  requireWithin(containers, MAX_CONTAINERS, 'The number of lists in the calibration', REMEDY);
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
