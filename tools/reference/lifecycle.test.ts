import { ProblemBuilder } from '@polycal/fit';
import { describe, expect, test } from 'vitest';
import { outsideCases } from './cases.ts';

const [elisa] = outsideCases('lifecycle').filter(({ source }) => source.includes('DNase'));

describe.skipIf(!elisa)('the DNase ELISA', () => {
  test('gets a cautious curve in the logarithm that agrees with a logistic one', () => {
    const { x, y, computedWithScipyNotPublished: logistic } = elisa;
    const fit = new ProblemBuilder(x, y).withIndependentTransform('ln').cautious().build().solve();
    expect(fit.degree).toBe(4);
    for (const [i, reading] of logistic.readings.entries()) {
      const estimate = fit.stimulusFromReadings([reading]);
      const { low, high } = estimate.interval();
      expect([low < logistic.x[i], logistic.x[i] < high]).toEqual([true, true]);
      expect(estimate.relative).toBeLessThan(0.2);
    }
  });
});
