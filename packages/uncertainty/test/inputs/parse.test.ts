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
])('%s is read', (text, value, uncertainty) => {
  expect(parseUncertainty(text).toJSON()).toEqual({ value, uncertainty, dof: null });
});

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
