import { ProblemBuilder } from '@polycal/fit';
import { corrections, renderReport } from '@polycal/report';
import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';

const x = [-10, 0, 10, 20];
const named = (stimulus, response, y = x.map((each) => each + 0.5)) =>
  new ProblemBuilder(x, y)
    .withDependentUncertainty(0.02)
    .build()
    .solveDegree(1)
    .annotate({ stimulus, response });
const celsius = { unit: '°C' };
const thermometer = named(celsius, celsius);

test('a correction is the value less the indication, and U is k times its standard uncertainty', () => {
  // At the mean of four standards the curve's uncertainty is 0.02/2.
  const [{ value, correction, expanded, k }] = corrections(thermometer, {
    from: 5.5,
    to: 5.5,
    u: 0.024,
    coverage: 0.99,
  });
  expectClose([value, correction, k, expanded], [5, -0.5, 2.5758293035489, 2.5758293035489 * 0.026], 1e-12);
});

test('steps meet their end and zero exactly, and by default are round and in range', () => {
  const indications = (options) => corrections(thermometer, options).map(({ indication }) => indication);
  expect(indications({ from: -0.3, to: 0.3, step: 0.1 })).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  expect(indications()).toEqual(Array.from({ length: 15 }, (_, i) => 2 * i - 8));
});

test('an indication out of range has no numbers', () => {
  expect(corrections(thermometer, { from: 50, to: 50 })[0]).toMatchObject({
    value: null,
    correction: null,
    expanded: null,
  });
});

test.each([
  [named(celsius, { unit: 'Ω' }), {}, 'INVALID_OPTION'],
  [named({ unit: 'mV' }, { unit: 'MV' }), {}, 'INVALID_OPTION'],
  [thermometer, { from: 5, to: 1 }, 'INVALID_OPTION'],
  [thermometer, { step: 0 }, 'INVALID_OPTION'],
  [thermometer, { u: -1 }, 'INVALID_OPTION'],
  [thermometer, { step: 1e-6 }, 'LIMIT_EXCEEDED'],
])('what has no meaning is refused (%#)', (fit, options, code) => {
  expect(() => corrections(fit, options)).toThrow(expect.objectContaining({ code }));
});

test.each([
  [true, thermometer],
  [true, named(celsius, { unit: 'deg C' })],
  [true, named({}, { name: 'Indication' }, [-8, 2, 12, 22])],
  [false, named({}, { name: 'Signal' }, [-8, 2, 12, 22])],
  [false, named(celsius, { unit: 'Ω' })],
])('the report has the table and the plot: %s (%#)', async (expected, fit) => {
  const report = await renderReport(fit);
  expect([report.includes('<h2>Corrections</h2>'), report.includes('<h2>Correction</h2>')]).toEqual([
    expected,
    expected,
  ]);
});
