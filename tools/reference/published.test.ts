import { AbsUncertainty, detectionLimits } from '@polycal/fit';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../testing/expectations.ts';
import { builderOf, outsideCases, problemOf } from './cases.ts';
import { comparisonsOf } from './published.ts';

const cases = outsideCases('published');
const named = (name) => cases.find((c) => c.name === name);

describe.skipIf(cases.length === 0)('published figures', () => {
  test.each(cases.filter(({ name }) => name !== 'iso28038-film' && name !== 'its90-type-k'))('$name', (c) => {
    const comparisons = comparisonsOf(c);
    expect(comparisons.length).toBeGreaterThan(0);
    expect(
      comparisons.filter(
        ({ published, computed, tolerance }) => !(Math.abs(computed - published) <= tolerance),
      ),
    ).toEqual([]);
  });

  test.each(['auto', 'aic', 'aicc', 'bic'])('%s chooses degree 4 for the film', (strategy) => {
    const fit = builderOf(named('iso28038-film')).withScoringStrategy(strategy).build().solve(8);
    const dose = fit.stimulus(new AbsUncertainty(0.3905, 0.0027));
    expectClose([fit.degree, dose.value, dose.uncertainty], [4, 537.969, 7.066], 0, 5e-4);
  });

  test('the type K table below 0 °C gives back the ITS-90 function, within the rounding of the table', () => {
    const { x, y, published } = named('its90-type-k');
    const count = x.filter((t) => t <= 0).length;
    const fit = problemOf({ x: x.slice(0, count), y: y.slice(0, count) }).solveDegree(10);
    const reference = (t) => published.below0.powerCoefficients.reduceRight((sum, a) => sum * t + a, 0);
    expectClose(
      fit.standards.x.map((t) => fit.certainResponse(t)),
      fit.standards.x.map(reference),
      0,
      0.0005,
    );
  });

  // As quoted, from the standard and Dintest, in the tests of the R package chemCal.
  test('the DIN 32645 example gives limits of 0.0698, 0.14 and 0.212', () => {
    const { decision, detection, quantification } = detectionLimits(
      problemOf(named('din32645')).solveDegree(1),
      { alpha: 0.01 },
    );
    expect([decision.toFixed(4), detection.toFixed(2), quantification.toFixed(3)]).toEqual([
      '0.0698',
      '0.14',
      '0.212',
    ]);
  });
});
