import { expect, test } from 'vitest';
import { problemOf } from '../../../../tools/reference/cases.ts';
import { verdictOf } from '../../src/index.ts';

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
