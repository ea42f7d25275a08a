import { checkByMonteCarlo, convertEach, convertReading, covariance, ProblemBuilder } from '@polycal/fit';
import * as uncertain from '@polycal/uncertainty';
import { describe, expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../tools/testing/expectations.ts';
import { Formula } from '../src/index.ts';

test.each([
  ['-x^2*3', -12],
  ['(-x)^2', 4],
  ['2^-x^2', 1 / 16],
  ['x^3^2', 512],
  ['1+x*3^2/6-x', 2],
  ['12/x/3', 2],
  ['x - -x', 4],
  ['2 × x² − 1', 7],
  ['max(1, x, -3) + sum(x) + hypot(x) + min(x)', 8],
  ['sqrt (8*(x)) * pi', 4 * Math.PI],
  ['a (b) = 1e1*x', 20],
])('%s at x = 2 is %d', (text, value) => {
  expectClose(new Formula(text).evaluate([2]), value, 1e-15);
});

const unary =
  'sqrt cbrt exp expm1 log log1p log2 log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh abs'.split(
    ' ',
  );

test.each([...unary, 'atan2', 'hypot', 'pow', 'min', 'max'])(
  '%s has the value and the slopes of that of uncertain numbers',
  (name) => {
    const values = unary.includes(name) ? [name === 'acosh' ? 1.3 : 0.3] : [0.3, 1.7];
    const inputs = values.map((value) => new uncertain.AbsUncertainty(value, 1));
    const expected = { ...uncertain }[name](...inputs);
    const gradient = new Float64Array(values.length);
    const value = new Formula(`${name}(${['x', 'b'].slice(0, values.length)})`).evaluate(values, gradient);
    expectClose(
      [value, gradient],
      [expected.value, inputs.map((input) => covariance(expected, input))],
      1e-14,
    );
  },
);

test('a formula knows its name, its unit and the names that it needs', () => {
  expect(new Formula('lead (mg/kg) = x*f*Volume/"Dry mass"', ['f=1+-0.1:rect'])).toMatchObject({
    name: 'lead',
    unit: 'mg/kg',
    names: ['f', 'Volume', 'Dry mass'],
    columns: ['Volume', 'Dry mass'],
  });
  expect(new Formula('x*constructor*__proto__').columns).toEqual(['constructor', '__proto__']);
  expect(new Formula('log(x)').notes).toEqual([expect.stringMatching(/natural/)]);
});

test.each([
  ['x*1,5', /decimal point/],
  ['x y', /not one expression/],
  ['sqr(x)', /Did you mean "sqrt"/],
  ['V(x+1)', /Write \*/],
  ['(x+1)(x-1)', /operator/],
  ['x.constructor', /not arithmetic/],
  ['x > 1 ? 1 : 2', /not arithmetic/],
  ['x % 2', /"%"/],
  ['x*(2', /cannot be read/],
  ['sqrt(x, 2)', /one argument/],
  ['', /not one expression/],
  ['2*3', /does not use x/],
])('%j is refused', (text, message) => {
  expect(() => new Formula(text)).toThrow(message);
});

test.each([
  [['Mas=2'], /Did you mean "Mass"/],
  [['Mass=2', 'Mass=3'], /twice/],
  [['Mass=2:rect'], /half-width/],
  [['Mass=2+-1:box'], /rect, tri/],
  [['2+-1'], /no name/],
])('the given %j is refused', (given, message) => {
  expect(() => new Formula('x/Mass', given)).toThrow(message);
});

test('a formula past a limit is refused, and the longest one within them is not', () => {
  const texts = [
    `x${'+1'.repeat(500)}`,
    `${'('.repeat(33)}x${')'.repeat(33)}`,
    `${'-'.repeat(999)}x`,
    `x${'^1'.repeat(499)}`,
  ];
  expect(texts.map((text) => codeOf(() => new Formula(text)))).toEqual([
    'LIMIT_EXCEEDED',
    'LIMIT_EXCEEDED',
    'no error',
    'no error',
  ]);
});

describe.each([undefined, 'ln'])('on a curve in %s', (transform) => {
  const builder = new ProblemBuilder([1, 2, 4, 6, 8, 10], [2.1, 3.9, 8.2, 11.8, 16.3, 19.9]);
  const fit = (
    transform ? builder.withIndependentTransform(transform).withDependentTransform(transform) : builder
  )
    .build()
    .solveDegree(1);
  const numbersOf = ({ value, uncertainty, dof, low, high, modelUncertainty }) => [
    value,
    uncertainty,
    dof,
    low,
    high,
    modelUncertainty,
  ];
  const converted = (formula, quantities, options) =>
    convertReading(fit, 'stimulus', [9], { ...options, formula: formula.bind(quantities) });
  const formula = new Formula('x*f/m', ['f=2+-0.1:tri']);
  const mass = (value) => [{ name: 'm', value, uncertainty: 0.01 }];

  test('a factor is a dilution, and a dilution comes first', () => {
    const diluted = convertReading(fit, 'stimulus', [9], { dilution: 6 }).result;
    expectClose(numbersOf(converted(new Formula('x*6')).result), numbersOf(diluted), 1e-12);
    const { result } = converted(new Formula('x-1'), [], { dilution: 6 });
    expectClose([result.value, result.measured.value], [diluted.value - 1, diluted.value], 1e-14);
  });

  test('the result is that of uncertain numbers, alone or in a batch', () => {
    const { result, estimate } = converted(formula, mass(0.5));
    const expected = fit
      .stimulusFromReadings([9])
      .mul(uncertain.triangular(2, 0.1))
      .div(new uncertain.AbsUncertainty(0.5, 0.01));
    expectClose(numbersOf(result).slice(0, 3), [expected.value, expected.uncertainty, expected.dof], 1e-12);
    const readings = new Array(300).fill(9);
    const columns = formula.bindEach([readings.map(() => 0.5)], [readings.map(() => 0.01)]);
    const { results } = convertEach(fit, 'stimulus', readings, undefined, { formula: columns, budget: true });
    expectClose(numbersOf(results[299]), numbersOf(result), 1e-9);
    expect(checkByMonteCarlo(fit, estimate, { trials: 4000 }).confirmed).toBe(true);
  });

  test('a given quantity is one for all samples, and a column is not', () => {
    const [a, b] = [0, 1].map(() => converted(formula, mass(0.5)).estimate);
    const labels = uncertain
      .budget(a.div(b))
      .flatMap(({ label, contribution }) => (contribution > 1e-12 ? [label] : []));
    expect(labels.sort()).toEqual(['m', 'm', 'reading', 'reading']);
  });

  test.each([
    [0, /divides by zero, since m is 0/],
    [null, /needs m/],
  ])('a mass of %s fails its result, which keeps the stimulus', (value, problem) => {
    expect(converted(formula, mass(value))).toMatchObject({
      problem: expect.stringMatching(problem),
      row: { value: null, status: 'not-a-number', measured: { value: fit.certainStimulus(9) } },
    });
  });
});

test('an uneven interval is carried through the formula', () => {
  const fit = new ProblemBuilder([1, 10, 100, 1000], [30.4, 26.5, 23.6, 19.9])
    .withIndependentTransform('log10')
    .build()
    .solveDegree(1);
  const { row } = convertReading(fit, 'stimulus', [25], { formula: new Formula('-log10(x)').bind() });
  expectClose([row.low, row.high], [-Math.log10(row.measured.high), -Math.log10(row.measured.low)], 1e-12);
});
