import type { Uncertainty } from '../number/uncertainty.ts';
import { UncertaintyError } from '../outcome/error.ts';
import { AbsUncertainty, type InputOptions, RelUncertainty } from './inputs.ts';

const DECIMAL = '(?:\\d+(?:\\.\\d*)?|\\.\\d+)';
const POWER = '(?:e[+-]?\\d+)?';

// Functions, since a bundler keeps a template that it cannot work out, even where nothing parses.
const plusMinusPattern = (): string => `^([+-]?${DECIMAL}${POWER}) ?± ?(${DECIMAL}${POWER}) ?(%?)$`;
const sharedPowerPattern = (): string => `^\\( ?([+-]?${DECIMAL}) ?± ?(${DECIMAL}) ?\\)(${POWER})$`;
const concisePattern = (): string => `^([+-]?${DECIMAL}) ?\\((${DECIMAL})\\)(?:e([+-]?\\d{1,4}))?$`;

/**
 * Reads `1.234 ± 0.056` (also with `+-` or `+/-`), `1.234(56)`, `1.234 ± 2 %`, `(1.2 ± 0.1)e-9` and `1.2(1)e-9`
 * as an independent input with that standard uncertainty. Throws `INVALID_FORMAT`, `NOT_FINITE` and `ZERO_VALUE`.
 */
export function parseUncertainty(text: string, options: InputOptions = {}): Uncertainty {
  const tidy = String(text)
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replaceAll('−', '-')
    .replace(/\+\/?-/, '±');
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
