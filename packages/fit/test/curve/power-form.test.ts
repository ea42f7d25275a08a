import { expect, test } from 'vitest';
import { problemOf, simulatedCases } from '../../../../tools/reference/cases.ts';

const fits = simulatedCases().map((c) => problemOf(c).solveDegree(c.expected.degree));

test('powers that cannot reproduce the curve are warned of', () => {
  const warned = simulatedCases().filter((_, i) =>
    fits[i].warnings.some(({ code }) => code === 'ILL_CONDITIONED_POWER_FORM'),
  );
  expect(warned.map(({ name }) => name)).toEqual(['far-from-zero']);
});
