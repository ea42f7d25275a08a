import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { formatUncertainty, parseUncertainty } from '../../src/index.ts';

test.each([
  [724.2, 26.4, '724 ± 26', '724(26)'],
  [1, 0.011, '1.000 ± 0.011', '1.000(11)'],
  [1.23449, 0.0996, '1.23 ± 0.10', '1.23(10)'],
  [2.3449, 0.1449, '2.34 ± 0.14', '2.34(14)'],
  [-0.0004, 0.25, '0.00 ± 0.25', '0.00(25)'],
  [12345, 678, '12350 ± 680', '12350(680)'],
  [-1.234e-9, 5.6e-11, '(-1.234 ± 0.056)e-9', '-1.234(56)e-9'],
  [1700000234.969, 1.758, '1700000235.0 ± 1.8', '1700000235.0(18)'],
  [2.5, 0, '2.5 ± 0', '2.5(0)'],
])('%d ± %d is %s', (value, uncertainty, plain, concise) => {
  expect(formatUncertainty({ value, uncertainty })).toBe(plain);
  expect(formatUncertainty({ value, uncertainty }, { style: 'concise' })).toBe(concise);
});

test('what is formatted reads back, to its rounding', () => {
  const size = fc.double({ min: 1, max: 10, noNaN: true });
  fc.assert(
    fc.property(
      size,
      size,
      fc.integer({ min: -40, max: 40 }),
      fc.integer({ min: 1, max: 9 }),
      fc.constantFrom('plus-minus', 'concise', 'percent'),
      (a, b, power, gap, style) => {
        const [value, uncertainty] = [-a * 10 ** power, b * 10 ** (power - gap)];
        const read = parseUncertainty(formatUncertainty({ value, uncertainty }, { style }));
        expectClose(read.value, value, 0, 0.051 * uncertainty);
        expectClose(read.uncertainty, uncertainty, style === 'percent' ? 0.1 : 0.05);
      },
    ),
  );
});

test.each([
  [1.2e-7, 3e-9, { notation: 'fixed' }, '0.0000001200 ± 0.0000000030'],
  [1.2e9, 3.4e7, { notation: 'fixed' }, '1200000000 ± 34000000'],
  [12.34, 0.56, { notation: 'exponent' }, '(1.234 ± 0.056)e1'],
  [1.5, 0.25, { notation: 'exponent', style: 'concise' }, '1.50(25)e0'],
  [1e-7, 0, { notation: 'fixed' }, '0.0000001 ± 0.0000000'],
])('%d ± %d with %o is %s', (value, uncertainty, options, text) => {
  expect(formatUncertainty({ value, uncertainty }, options)).toBe(text);
  expect(parseUncertainty(text).toJSON()).toEqual({ value, uncertainty, dof: null });
});
