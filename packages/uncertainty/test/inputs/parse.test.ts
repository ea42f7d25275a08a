import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeOf } from '../../../../tools/testing/expectations.ts';
import { parseUncertainty } from '../../src/index.ts';

test.each([
  ['3.2+-0.01', 3.2, 0.01],
  ['−3.2 +/- 1E-2', -3.2, 0.01],
  ['3.20(1)', 3.2, 0.01],
  ['12.3(1.5)', 12.3, 1.5],
  ['-50 ± 2 %', -50, 1],
  ['6.674 30(15)e-11', 6.6743e-11, 1.5e-15],
  ['6.674\u200930(15) × 10⁻¹¹', 6.6743e-11, 1.5e-15],
  ['299 792.458 ± 0.001 2', 299792.458, 0.0012],
  ['(1.2 ± 0.1) × 10^-3', 1.2e-3, 1e-4],
  ['1.2(1) x 10^(3)', 1200, 100],
])('%s is read', (text, value, uncertainty) => {
  expect(parseUncertainty(text).toJSON()).toEqual({ value, uncertainty, dof: null });
});

test.each(['1.2 ± 0.1 × 10^-3', '12 34 ± 1', '1.2(1) × 103'])(
  '%s could mean two things, and is refused',
  (text) => {
    expect(codeOf(() => parseUncertainty(text))).toBe('INVALID_FORMAT');
  },
);

test('any text is either read or refused with a code', () => {
  const piece = fc.constantFrom('1', '0', '.', '-', '+', '±', '(', ')', 'e', '%', ' ', '999', ',', 'x');
  fc.assert(
    fc.property(fc.string({ unit: piece }), (text) => {
      expect(['no error', 'INVALID_FORMAT', 'NOT_FINITE', 'ZERO_VALUE']).toContain(
        codeOf(() => parseUncertainty(text).interval()),
      );
    }),
    { numRuns: 3000 },
  );
});
