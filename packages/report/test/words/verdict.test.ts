import { Fit } from '@polycal/fit';
import { expect, test } from 'vitest';
import { builderOf, problemOf } from '../../../../tools/reference/cases.ts';
import { findingsOf, remindersOf, verdictOf } from '../../src/index.ts';

const line = { x: [1, 2, 3, 4, 5], y: [9.9, 20.2, 30, 39.8, 50.1] };

test('the verdict follows the tests', () => {
  const levelWith = (u) => verdictOf(problemOf({ ...line, uy: line.x.map(() => u) }).solveDegree(1)).level;
  expect([levelWith(0.2), levelWith(0.01), verdictOf(problemOf(line).solveDegree(1)).level]).toEqual([
    'good',
    'bad',
    'caution',
  ]);
});

test('no scatter is not passed off as no uncertainty', () => {
  expect(verdictOf(problemOf({ x: line.x, y: line.x.map((x) => x / 10) }).solve()).headline).toContain(
    'exactly',
  );
});

test.each([
  [
    'cannot be tested',
    { x: [0, 0, 0, 10, 10, 10], y: [0.001, -0.008, 0.01, 5.01, 4.99, 5], uy: new Array(6).fill(0.01) },
  ],
  ['cannot be tested', { x: [1, 1, 2, 2, 3, 3], y: [1.01, 1.02, 2.18, 2.19, 3.02, 3.03] }],
  [
    'replicates are identical',
    { x: [1, 1, 2, 2, 3, 3, 4, 4], y: [1.01, 1.01, 2.03, 2.03, 2.98, 2.98, 4.01, 4.01] },
  ],
  [
    'scatter is not as the fit assumed',
    { x: [1, 1, 10, 10, 100, 100, 1000, 1000], y: [1.01, 0.98, 10.2, 9.9, 98, 102, 1030, 985] },
  ],
])('a verdict that says "%s" is not green, and does not deny the replicates', (words, inputs) => {
  const { level, headline, detail } = verdictOf(problemOf(inputs).solve());
  expect(level).toBe('caution');
  expect(headline + detail).toContain(words);
  expect(headline + detail).not.toMatch(/model fits the standards|no replicates/);
});

test('a cautious fit says how the scatter grows, what replicates share, and what the degree adds', () => {
  const inputs = {
    x: [1, 1, 3, 3, 10, 10, 30, 30, 100, 100],
    y: [1.04, 1.042, 2.91, 2.915, 10.4, 10.38, 29.1, 29.05, 103, 102.8],
  };
  expect(findingsOf(builderOf(inputs).cautious().build().solve())).toEqual([
    expect.stringMatching(/grows from .* at 1 to .* at 100\./),
    expect.stringMatching(/share \d+ % of their variance/),
    expect.stringContaining('term of degree 2 was left out'),
  ]);
  expect(findingsOf(problemOf(inputs).solve())).toEqual([]);
});

test('a calibration with no scatter is remembered as such, even if it was saved without the warning', () => {
  const fit = problemOf({ x: line.x, y: line.x.map((x) => x / 10) }).solve();
  for (const each of [fit, Fit.fromJSON({ ...fit.toJSON(), warnings: [] })])
    expect(remindersOf(each)).toEqual([
      expect.stringMatching(/^About this calibration: [^.]*\. \(NO_SCATTER\)$/),
    ]);
});
