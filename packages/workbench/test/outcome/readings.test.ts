import { ProblemBuilder } from '@polycal/fit';
import { expect, test } from 'vitest';
import { readingsOf } from '../../src/outcome/readings.ts';

const fit = new ProblemBuilder([0, 1, 2], [-1e7, 0, 1e7]).withDependentUncertainty(1).build().solve();
const read = (text, decimal) =>
  readingsOf(
    fit,
    { wanted: 'stimulus', text },
    { table: decimal && { columns: [{ decimal }] }, work: { flags: {} } },
  ).results;

test.each([
  ['0,2', undefined, [0.2]],
  ['0,2\n1,234', undefined, [0.2, 1.234]],
  ['1,234', ',', [1.234]],
  ['1.234', undefined, [1.234]],
  ['1,234.5\n1.234.567\n1.234,5', undefined, [1234.5, 1234567, 1234.5]],
  ['-0,25 ± 0,01\n3,20(1)', undefined, [-0.25, 3.2]],
  ['\n1\n\n2\n\n', undefined, [Number.NaN, 1, Number.NaN, 2, Number.NaN]],
  ['1.1\t0,512\n1.2\t7\n1.3\t', undefined, [0.512, 7, Number.NaN]],
  ['0.7\t\n0.8\t\t', undefined, [0.7, 0.8]],
  ['a\t0.7\t\nb\t\t\n0.9\t', undefined, [0.7, Number.NaN, 0.9]],
  ['101\t0.7\n102\t', undefined, [0.7, Number.NaN]],
  ['a\t1\nb\t', undefined, [1, Number.NaN]],
  ['A1,0,7\n101;0.5', undefined, [0.7, 0.5]],
  ['Sample,area\nTank 1,2510\nTank 2,1873\nTotal,4383', undefined, [Number.NaN, 2510, 1873, Number.NaN]],
  ['Tank 1,2510\nInlet,7', undefined, [2510, 7]],
  ['Freezer\t-18,5\nCold room 4.2\n.05 ± .01', undefined, [-18.5, 4.2, 0.05]],
])('%j, with standards that have the mark %s', (text, decimal, readings) => {
  expect(read(text, decimal).map(([, { reading }]) => reading)).toEqual(readings);
});

test.each([
  ['1,234', '.', /could be 1.234 or 1234/],
  ['1.234', ',', /could be 1,234 or 1234/],
  ['0.7\t0.004', '.', /several numbers/],
  ['a\t5\t6', '.', /several numbers/],
  ['Sample 12', '.', /Sample 12/],
  ['Freezer -18,5', '.', /could be -18,5, or 5 with the label "Freezer -18"/],
])('%j is not guessed at', (text, decimal, problem) => {
  expect(read(text, decimal)[0][1]).toMatchObject({
    estimate: undefined,
    problem: expect.stringMatching(problem),
  });
});
