import { coverageFactor } from '@polycal/uncertainty';
import { test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { detectionLimits, ProblemBuilder } from '../../src/index.ts';
import { line, s, x, y } from '../line.ts';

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

// From tables of Student's t at 3 degrees of freedom: its 90, 95 and 97.5 % points.
const [t90, t95, t975] = [1.637744, 2.353363, 3.182446];
const uAt = (at) => (s / 10) * Math.sqrt(1 + 1 / 5 + (at - 3) ** 2 / 10);

test('beta moves the detection limit, and not the decision limit', () => {
  const { criticalResponse, decision, detection } = detectionLimits(line, { beta: 0.1 });
  expectClose(
    [criticalResponse / 10, decision, detection],
    [t95, t95, t95 + t90].map((t) => t * uAt(0)),
    1e-6,
  );
});

test('every limit is measured from the blank', () => {
  const { decision, detection, quantification } = detectionLimits(line, { blank: 1, k: 10 });
  expectClose([decision - 1, detection - 1], [t95 * uAt(1), 2 * t95 * uAt(1)], 1e-6);
  expectClose(quantification - 1, 10 * t975 * uAt(quantification), 1e-6);
});
