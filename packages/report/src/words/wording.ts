import type { Fit } from '@polycal/fit';

export type Quantity = 'stimulus' | 'response';

/** Users' text on one line, without the control characters that would act on a terminal or end a comment. */
export const oneLine = (text: string): string =>
  text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();

/** A number to some significant digits, without padding; a dash if there is none. */
export function rounded(value: number | null | undefined, digits = 4): string {
  if (typeof value !== 'number' || Number.isNaN(value)) return '–';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '-∞';
  const short = Number(value.toPrecision(digits));
  return short !== 0 && (Math.abs(short) < 1e-4 || Math.abs(short) >= 10 ** Math.max(digits, 7))
    ? short.toExponential()
    : String(short);
}

/** A value to the decimal place of the `digits`th digit of its uncertainty, trailing zeros kept. */
export function roundedTo(value: number, uncertainty: number, digits = 2): string {
  if (!(uncertainty > 0 && Number.isFinite(value + uncertainty))) return rounded(value, 15);
  const scientific = uncertainty.toExponential(digits - 1);
  const place = Number(scientific.slice(scientific.indexOf('e') + 1)) - digits + 1;
  const significant = Math.min(
    17,
    Math.floor(Math.log10(Math.max(Math.abs(value), uncertainty))) - place + 1,
  );
  if (place > 0 || place < -9) return rounded(value, Math.max(1, significant));
  return value.toFixed(-place).replace(/^-(?=[0.]+$)/, '');
}

export const nameOf = (fit: Fit, quantity: Quantity): string =>
  oneLine(fit.annotations[quantity]?.name ?? '') || quantity;

export const unitOf = (fit: Fit, quantity: Quantity): string =>
  oneLine(fit.annotations[quantity]?.unit ?? '');

export const withUnit = (label: string, unit: string): string => (unit ? `${label} (${unit})` : label);

/** What a calibration calls a quantity, with its unit: `Conc (mg/L)`. */
export function titleOf(fit: Fit, quantity: 'stimulus' | 'response'): string {
  return withUnit(nameOf(fit, quantity), unitOf(fit, quantity));
}

export const plural = (count: number, noun: string, nouns = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : nouns}`;

/** A rounded number with a plus sign, if it is above zero. */
export const signed = (text: string): string => (/^[\d.]*[1-9]/.test(text) ? `+${text}` : text);

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

/** How many digits of a stimulus to show. One that was worked out has as many as a double, and few of them were measured. */
export const stimulusDigits = ({ annotations, definition }: Fit): number =>
  annotations.chain || definition?.inverse ? 7 : 12;
