import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { ProblemBuilder } from '../../src/index.ts';
import { line, reading, x, y } from '../line.ts';

test.each([1, 100])('a batch marks bad rows and converts the rest (%i times over)', (times) => {
  const repeat = (values) => Array.from({ length: times }, () => values).flat();
  const batch = line.stimulusBatch(
    repeat([25, 50.05, 60, Number.NaN, null, 25]),
    repeat([0.1, 0.1, 0.1, 0.1, 0.1, -1]),
  );
  expect([...batch.status]).toEqual(repeat([0, 1, 2, 3, 3, 3]));
  expect([batch.values[2], batch.uncertainties[3], batch.dof[4], batch.intervals().low[5]]).toEqual([
    NaN,
    NaN,
    NaN,
    NaN,
  ]);
  expect([...line.responseBatch(repeat([1, 9]), 0, { extrapolate: true }).status]).toEqual(repeat([0, 1]));
});

test.each([3, 5])(
  'batch intervals equal single ones at every mix of degrees of freedom, from %i points',
  (m) => {
    const fit = new ProblemBuilder(x.slice(0, m), y.slice(0, m)).build().solveDegree(1);
    const us = Array.from({ length: 400 }, (_, i) => 1e-4 * 1.04 ** i);
    for (const p of [0.68, 0.95, 0.999]) {
      const { high } = fit
        .stimulusBatch(
          us.map(() => 25),
          us,
        )
        .intervals(p);
      expectClose(
        high,
        us.map((u) => fit.stimulus(reading(25, u)).interval(p).high),
        1e-11,
      );
    }
  },
);
