import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseNumber } from '../../src/cell/number.ts';

test('a decimal of any length, with either mark, is the double that Number gives', () => {
  const digits = (minLength) =>
    fc.string({ unit: fc.constantFrom(...'0123456789'), minLength, maxLength: 10, size: 'max' });
  fc.assert(
    fc.property(
      fc.constantFrom('', '-'),
      digits(0),
      digits(1),
      fc.constantFrom('.', ','),
      (sign, whole, part, mark) => {
        expect(parseNumber(`${sign}${whole}${mark}${part}`, mark)).toBe(Number(`${sign}${whole}.${part}`));
        expect(parseNumber(`${sign}${whole}${part}`, mark)).toBe(Number(`${sign}${whole}${part}`));
      },
    ),
    { numRuns: 2000 },
  );
});

test.each(['', '-', ',', '-,', '5,', '1,2,3', '1-2', '--1'])(
  '"%s" is no number with a decimal comma',
  (text) => {
    expect(parseNumber(text, ',')).toBeNaN();
  },
);
