import { requireFinite, requireWidth } from '../outcome/checks.ts';
import { UncertaintyError } from '../outcome/error.ts';
import type { UncertaintyLike } from './operand.ts';

/** Options of `formatUncertainty`. */
export interface FormatOptions {
  /** `1.234 ± 0.056` (the default), `1.234(56)` or `1.234 ± 4.5 %`. */
  readonly style?: 'plus-minus' | 'concise' | 'percent';
  /** Significant digits of the uncertainty, 1 to 17. Default 2, as the GUM advises. */
  readonly digits?: number;
  /** `0.000012 ± 0.000003` or `(1.2 ± 0.3)e-5`. Default `'auto'`: an exponent for very large and very small numbers. */
  readonly notation?: 'auto' | 'fixed' | 'exponent';
}

/** The shortest digits of a number's size, with the power of ten of the first. */
interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

function decimalOf(value: number): Decimal {
  const text = Math.abs(value).toExponential();
  const e = text.indexOf('e');
  return { digits: text[0] + text.slice(2, e), exponent: Number(text.slice(e + 1)) };
}

/** |value| in units of 10^place. It rounds the decimal that a person would read, half away from zero. */
function unitsOf({ digits, exponent }: Decimal, place: number): bigint {
  const shift = exponent - (digits.length - 1) - place;
  const power = 10n ** BigInt(Math.abs(shift));
  return shift >= 0 ? BigInt(digits) * power : (BigInt(digits) + power / 2n) / power;
}

/** The decimal place of the last digit kept. Rounding 0.0996 up to 0.10 moves it. */
function lastPlace(value: Decimal, digits: number): number {
  const place = value.exponent - digits + 1;
  return String(unitsOf(value, place)).length > digits ? place + 1 : place;
}

function decimal(units: bigint, place: number): string {
  if (place >= 0) return String(units * 10n ** BigInt(place));
  const text = String(units).padStart(1 - place, '0');
  return `${text.slice(0, place)}.${text.slice(place)}`;
}

/**
 * The value and its standard uncertainty, each rounded once to the same decimal place, with trailing zeros.
 * Throws `INVALID_OPTION`, and `ZERO_VALUE` for a percentage of 0.
 */
export function formatUncertainty(quantity: UncertaintyLike, options: FormatOptions = {}): string {
  const { style = 'plus-minus', digits = 2, notation = 'auto' } = options;
  if (
    !(
      Number.isInteger(digits) &&
      digits >= 1 &&
      digits <= 17 &&
      ['plus-minus', 'concise', 'percent'].includes(style) &&
      ['auto', 'fixed', 'exponent'].includes(notation)
    )
  ) {
    throw new UncertaintyError(
      'INVALID_OPTION',
      `Cannot format as "${style}" and "${notation}" to ${digits} digits. Give plus-minus, concise or percent; auto, fixed or exponent; and 1 to 17.`,
    );
  }
  const value = requireFinite(quantity.value, 'The value');
  const uncertainty = requireWidth(quantity.uncertainty, 'The uncertainty');
  if (style === 'percent' && value === 0) {
    throw new UncertaintyError('ZERO_VALUE', 'A value of 0 has no relative uncertainty. Use another style.');
  }
  if (uncertainty === 0 && notation === 'auto')
    return style === 'concise'
      ? `${value}`.replace(/(?=e)|$/, '(0)')
      : `${value} ± 0${style === 'percent' ? ' %' : ''}`;

  const [ofValue, ofUncertainty] = [decimalOf(value), decimalOf(uncertainty)];
  // An exact value keeps all its digits.
  const place = uncertainty ? lastPlace(ofUncertainty, digits) : ofValue.exponent - ofValue.digits.length + 1;
  const [valueUnits, units] = [unitsOf(ofValue, place), unitsOf(ofUncertainty, place)];
  const leading = place + Math.max(String(valueUnits).length, String(units).length) - 1;
  const hasExponent =
    notation === 'auto' ? leading < -4 || (leading > 5 && place > 0) : notation === 'exponent';
  const exponent = hasExponent ? leading : 0;
  const suffix = hasExponent ? `e${exponent}` : '';
  const mantissa = (value < 0 && valueUnits > 0n ? '-' : '') + decimal(valueUnits, place - exponent);
  if (style === 'concise') return `${mantissa}(${decimal(units, Math.max(0, place - exponent))})${suffix}`;
  if (style === 'percent') {
    const percent = decimalOf(requireFinite((uncertainty / Math.abs(value)) * 100, 'The percentage'));
    const percentPlace = lastPlace(percent, digits);
    return `${mantissa}${suffix} ± ${decimal(unitsOf(percent, percentPlace), percentPlace)} %`;
  }
  const pair = `${mantissa} ± ${decimal(units, place - exponent)}`;
  return suffix ? `(${pair})${suffix}` : pair;
}
