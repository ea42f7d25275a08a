import { parseUncertainty, type Uncertainty, UncertaintyError } from '@polycal/uncertainty';
import { PolyCalError } from '../outcome/error.ts';

const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A reading as people type it, with a decimal point: a bare number, or one with its uncertainty. Throws `NOT_FINITE`. */
export function parseReading(text: string): number | Uncertainty {
  const plain = text.trim().replaceAll('−', '-');
  if (PLAIN_NUMBER.test(plain) && Number.isFinite(Number(plain))) return Number(plain);
  try {
    return parseUncertainty(text, { label: 'reading' });
  } catch (error) {
    if (!(error instanceof UncertaintyError)) throw error;
    const unreadable = `"${text.slice(0, 60)}" is not a reading. Write 3.2, 3.2+-0.01, 3.20(1) or 3.2±0.3%, with a decimal point.`;
    throw new PolyCalError('NOT_FINITE', error.code === 'INVALID_FORMAT' ? unreadable : error.message);
  }
}
