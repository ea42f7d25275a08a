import type { Uncertainty } from '../number/uncertainty.ts';
import { UncertaintyError } from '../outcome/error.ts';
import { AbsUncertainty, type InputOptions, RelUncertainty } from './inputs.ts';

const DECIMAL = '(?:\\d+(?:\\.\\d*)?|\\.\\d+)';
const POWER = '(?:e[+-]?\\d+)?';

// Functions, since a bundler keeps a template that it cannot work out, even where nothing parses.
const plusMinusPattern = (): string => `^([+-]?${DECIMAL}${POWER}) ?± ?(${DECIMAL}${POWER}) ?(%?)$`;
const sharedPowerPattern = (): string => `^\\( ?([+-]?${DECIMAL}) ?± ?(${DECIMAL}) ?\\)(${POWER})$`;
const concisePattern = (): string => `^([+-]?${DECIMAL}) ?\\((${DECIMAL})\\)(?:e([+-]?\\d{1,4}))?$`;

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻';
/** Without a caret, as when a superscript is copied, the exponent must have a sign. */
const TIMES_TEN = / ?[×x*·⋅] ?10(?: ?(?:\^|\*\*) ?(?:[({]([+-]?\d+)[)}]|([+-]?\d+))|([+-]\d+))(?![\d.])/g;
/** Digits in threes from the decimal point, either way. A last group may have four. */
const GROUPED = /(?<![\d.])\d{1,3}(?: \d{3})+(?!\d)|(?<=\.)(?:\d{3} )+\d{1,4}(?![\d.])/g;

/** The text in the plainest of the ways to write it. */
function plainForm(text: string): string {
  const tidy = text
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(
      /[⁰¹²³⁴-⁻]+/g,
      (raised) => `^${Array.from(raised, (each) => '0123456789+-'[SUPERSCRIPTS.indexOf(each)]).join('')}`,
    )
    .replace(/[−–]/g, '-')
    .replace(/\+\/?-/, '±');
  const plain = tidy.replace(TIMES_TEN, 'e$1$2$3');
  if (plain !== tidy && /^[^(e]*±[^e]*e/.test(plain))
    throw new UncertaintyError(
      'INVALID_FORMAT',
      `In "${text.slice(0, 60)}", the power of ten may or may not apply to the value. Write (1.2 ± 0.1) × 10^-3.`,
    );
  return plain.replace(GROUPED, (digits) => digits.replaceAll(' ', '')).replace(') e', ')e');
}

/**
 * Reads `1.234 ± 0.056` (also with `+-` or `+/-`), `1.234(56)`, `1.234 ± 2 %`, `(1.2 ± 0.1)e-9` and `1.2(1)e-9`
 * as an independent input with that standard uncertainty. Digits may be in groups of three, and a power may be `× 10^-9` or `× 10⁻⁹`.
 * Throws `INVALID_FORMAT`, `NOT_FINITE` and `ZERO_VALUE`.
 */
export function parseUncertainty(text: string, options: InputOptions = {}): Uncertainty {
  const tidy = plainForm(String(text));
  const pair = tidy.match(plusMinusPattern());
  if (pair?.[3]) return new RelUncertainty(Number(pair[1]), Number(pair[2]) / 100, options);
  if (pair) return new AbsUncertainty(Number(pair[1]), Number(pair[2]), options);
  const shared = tidy.match(sharedPowerPattern());
  if (shared)
    return new AbsUncertainty(Number(shared[1] + shared[3]), Number(shared[2] + shared[3]), options);
  const concise = tidy.match(concisePattern());
  if (concise) {
    const [, value, digits, exponent = '0'] = concise;
    // Without a point of their own, the digits in brackets stand under the last ones of the value.
    const decimals = digits.includes('.') ? 0 : (value.split('.')[1]?.length ?? 0);
    return new AbsUncertainty(
      Number(`${value}e${exponent}`),
      Number(`${digits}e${Number(exponent) - decimals}`),
      options,
    );
  }
  throw new UncertaintyError(
    'INVALID_FORMAT',
    `"${String(text).slice(0, 60)}" is not a value with an uncertainty. Write 3.2+-0.01, 3.2±0.01, 3.20(1) or 3.2±0.3%.`,
  );
}
