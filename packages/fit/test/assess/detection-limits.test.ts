import { coverageFactor } from '@polycal/uncertainty';
import { test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { detectionLimits, ProblemBuilder } from '../../src/index.ts';
import { builder, line, s, x, y } from '../line.ts';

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

test("at the quantification limit a reading's half-width is 1/k, under the rule or as the blank, whichever scatters more", () => {
  const fit = new ProblemBuilder(x, [8.5, 22, 27, 44, 47]).withWeights('1/x^2').build().solveDegree(1);
  const relative = (at, options) =>
    fit
      .stimulusFromReadings([fit.certainResponse(at, { extrapolate: true })], {
        ...options,
        extrapolate: true,
      })
      .interval().high /
      at -
    1;
  const { quantification } = detectionLimits(fit, { uncertainty: 0.01, k: 2 });
  expectClose(relative(quantification, {}), 1 / 2, 1e-10);
  const quiet = builder.withWeights('1/x^2').build().solveDegree(1);
  const limit = detectionLimits(quiet, { uncertainty: 2 }).quantification;
  expectClose(
    quiet.stimulus({ value: quiet.certainResponse(limit), uncertainty: 2 }).interval().high / limit,
    4 / 3,
    1e-10,
  );
});

test('a falling curve has the limits of its mirror image', () => {
  const [rising, falling] = [1, -1].map((sign) =>
    detectionLimits(
      new ProblemBuilder(
        [1, 2, 3, 4, 5],
        [9.9, 20.2, 30, 39.8, 50.1].map((y) => 100 + sign * y),
      )
        .build()
        .solveDegree(1),
    ),
  );
  expectClose(
    [200 - falling.criticalResponse, falling.decision, falling.detection, falling.quantification],
    [rising.criticalResponse, rising.decision, rising.detection, rising.quantification],
    1e-10,
  );
});
