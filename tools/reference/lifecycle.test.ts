import { ProblemBuilder } from '@polycal/fit';
import { Method } from '@polycal/workflow';
import { describe, expect, test } from 'vitest';
import { following } from '../coverage/take-advice.ts';
import { fileOf } from '../testing/files.ts';
import { outsideCases } from './cases.ts';
import { lifecycleCases } from './lifecycle.ts';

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

  test('gets advice whose intervals hold the values of a logistic curve', async () => {
    const { x, y, computedWithScipyNotPublished: logistic } = elisa;
    const rows = [...x.map((each, i) => `${each},${y[i]}`), ...logistic.readings.map((each) => `?,${each}`)];
    const outcomes = await following(fileOf(['conc,density', ...rows]), new Method());
    expect(outcomes.map(({ advice }) => advice?.method['transform-x'])).toEqual(['log10', undefined]);
    const held = outcomes[1].samples.map(
      ([, { row }], i) => row.low < logistic.x[i] && logistic.x[i] < row.high,
    );
    expect(held).toEqual([true, true, true]);
  });
});

describe.skipIf(!elisa)('published figures', () => {
  test.each(lifecycleCases())('$name', (c) => {
    const comparisons = c.comparisons();
    expect(comparisons.length).toBeGreaterThan(2);
    expect(
      comparisons.filter(
        ({ published, computed, tolerance }) => !(Math.abs(computed - published) <= tolerance),
      ),
    ).toEqual([]);
  });
});
