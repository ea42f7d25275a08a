import type { Fit } from '@polycal/fit';
import { type Conversion, type ConvertOptions, convertReading } from '@polycal/report';
import { parseUncertainty, type Uncertainty, UncertaintyError } from '@polycal/uncertainty';

/** A number as people type it, with a decimal point; NaN for anything else. */
export function typedNumber(text: string): number {
  const plain = text.trim().replaceAll('−', '-');
  return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(plain) ? Number(plain) : Number.NaN;
}

/** Two numbers separated by a comma. */
export function typedPair(text: string): [number, number] | undefined {
  const numbers = text.split(',').map(typedNumber);
  return numbers.length === 2 && numbers.every(Number.isFinite) ? [numbers[0], numbers[1]] : undefined;
}

/** A bare number, a number with its uncertainty, or why the text is neither. */
export function typedReading(text: string): number | Uncertainty | { problem: string } {
  const bare = typedNumber(text);
  if (Number.isFinite(bare)) return bare;
  try {
    return parseUncertainty(text, { label: 'reading' });
  } catch (error) {
    if (!(error instanceof UncertaintyError)) throw error;
    const unreadable = `"${text.slice(0, 60)}" is not a reading. Write 3.2, 3.2+-0.01, 3.20(1) or 3.2±0.3%, with a decimal point.`;
    return { problem: error.code === 'INVALID_FORMAT' ? unreadable : error.message };
  }
}

export function unreadable(problem: string): Conversion {
  return {
    row: { value: null, uncertainty: null, dof: null, low: null, high: null, status: 'not-a-number' },
    estimate: undefined,
    modelOnly: false,
    problem,
  };
}

export function convertTyped(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  text: string,
  options?: ConvertOptions,
): Conversion {
  const reading = typedReading(text);
  if (typeof reading === 'number') return convertReading(fit, wanted, [reading], options);
  return 'problem' in reading ? unreadable(reading.problem) : convertReading(fit, wanted, reading, options);
}
