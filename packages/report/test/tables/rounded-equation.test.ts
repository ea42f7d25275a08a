import { ProblemBuilder, seededRandom } from '@polycal/fit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equationOf, roundedEquationOf } from '../../src/index.ts';

/** The coefficients of an equation in powers of x, by their powers. */
function termsOf(equation) {
  const terms = equation.replace('y = ', '').replaceAll(' - ', ' + -').split(' + ');
  return terms.map((term) => [
    Number.parseFloat(term),
    term.includes('x') ? Math.max(1, '⁰¹²³'.indexOf(term.at(-1))) : 0,
  ]);
}

test('the rounded equation is within a tenth of a standard uncertainty of the curve, however far from zero', () => {
  const sizes = (low, high) => fc.integer({ min: low, max: high }).map((power) => 10 ** power);
  const cases = fc.tuple(
    fc.integer({ min: 1, max: 3 }),
    fc.constantFrom(0, 3, 100),
    sizes(-4, 5),
    sizes(-6, 6),
    sizes(-5, -2),
    fc.nat(),
  );
  fc.assert(
    fc.property(cases, ([degree, start, xUnit, yUnit, noise, seed]) => {
      const random = seededRandom(seed);
      const steps = Array.from({ length: 12 }, (_, i) => i);
      const x = steps.map((i) => (start + i) * xUnit);
      const y = steps.map((i) => (1 + i + 0.01 * i * i + noise * random()) * yUnit);
      const fit = new ProblemBuilder(x, y).build().solveDegree(degree);
      const terms = termsOf(roundedEquationOf(fit));
      for (const at of x) {
        const { value, uncertainty } = fit.response({ value: at, uncertainty: 0 });
        const printed = terms.reduce((sum, [coefficient, power]) => sum + coefficient * at ** power, 0);
        expect(Math.abs(printed - value)).toBeLessThan(0.1 * uncertainty);
      }
    }),
  );
});

test('a curve through the origin has no constant, and an exact one keeps its digits', () => {
  const [x, y] = [
    [1, 2, 3, 4],
    [2.1, 3.9, 6.2, 7.7],
  ];
  // The slope is Σxy/Σx² = 59.3/30.
  const forced = new ProblemBuilder(x, y)
    .withConstraint({ point: [0, 0] })
    .build()
    .solveDegree(1);
  expect(roundedEquationOf(forced)).toBe('y = 1.977 x');
  const exact = new ProblemBuilder(
    x,
    x.map((each) => 1 + each / 3),
  )
    .build()
    .solveDegree(1);
  expect(termsOf(roundedEquationOf(exact))).toEqual(
    termsOf(equationOf(exact)).map(([value, power]) => [expect.closeTo(value, 13), power]),
  );
});
