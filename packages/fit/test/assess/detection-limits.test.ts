import { coverageFactor } from '@polycal/uncertainty';
import { test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { detectionLimits, ProblemBuilder } from '../../src/index.ts';
import { s, x, y } from '../line.ts';

test.each([
  [1, 1],
  [1e-9, -1e12],
])('limits follow DIN 32645 with x in units of %d and y of %d', (p, q) => {
  const fit = new ProblemBuilder(
    x.map((v) => v * p),
    y.map((v) => v * q),
  )
    .build()
    .solveDegree(1);
  const { decision, detection, quantification } = detectionLimits(fit, { replicates: 2 });
  const spread = (at) => (s / 10) * Math.sqrt(1 / 2 + 1 / 5 + (at - 3) ** 2 / 10);
  expectClose(
    [decision / p, detection / p],
    [1, 2].map((n) => n * coverageFactor(0.9, 3) * spread(0)),
    1e-11,
  );
  expectClose(quantification / p, 3 * coverageFactor(0.95, 3) * spread(quantification / p), 1e-11);
});
