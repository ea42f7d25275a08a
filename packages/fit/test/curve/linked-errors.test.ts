import { AbsUncertainty, correlated, rectangular, sqrt } from '@polycal/uncertainty';

import { describe, expect, test } from 'vitest';
import { calibrateChain, chains } from '../../../../tools/coverage/chain.ts';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import {
  budget,
  checkByMonteCarlo,
  correlation,
  covariance,
  Fit,
  ProblemBuilder,
  seededRandom,
} from '../../src/index.ts';

const X = [1, 2, 4, 6, 8, 10];
const Y = [2.03, 3.98, 8.01, 11.97, 16.04, 19.99];
const exact = (value) => new AbsUncertainty(value, 0);
const stated = (x = X, y = Y) => new ProblemBuilder(x, y).withDependentUncertainty(0.03);
const line = (builder) => builder.build().solveDegree(1);
const reopened = (fit) => Fit.fromJSON(JSON.stringify(fit));
const entryOf = (result, name) => budget(result).find(({ label }) => label === name);

describe('a named shared error', () => {
  const options = { label: 'bath', distribution: 'rectangular' };

  test('has the numbers of a plain one, and its own line in a budget', () => {
    const [plain, named] = [undefined, options].map((each) =>
      line(stated().withIndependentSharedError(0.2, each)),
    );
    for (const fit of [named, reopened(named)]) {
      expectClose(fit.stimulus(exact(9)).uncertainty, plain.stimulus(exact(9)).uncertainty, 1e-14);
      const { uncertainty, sensitivity, distribution } = entryOf(fit.stimulus(exact(9)), 'bath');
      expectClose([uncertainty, sensitivity], [0.2, 1], 1e-12);
      expect(distribution).toBe('rectangular');
    }
  });

  test('is drawn from its distribution', () => {
    const fit = line(stated().withIndependentSharedError(1 / Math.sqrt(3), options));
    const estimate = fit.stimulus(exact(11));
    const { low, high } = checkByMonteCarlo(fit, estimate).interval();
    // A rectangle of half-width 1 has 95 % within 0.95, where a normal error would have it within 1.13.
    expectClose((high - low) / 2, 0.95, 0.015);
  });

  test('is not another that has its name', () => {
    const [a, b] = [Y, Y.map((y) => y + 1)].map((y) =>
      line(stated(X, y).withIndependentSharedError(0.2, options)).stimulus(exact(9)),
    );
    expect(covariance(a, b)).toBe(0);
  });

  test('needs no later reader for its name alone', () => {
    const requires = [{ label: 'bath' }, options].map(
      (each) => line(stated().withDependentSharedError(0.2, each)).toJSON().requires,
    );
    expect(requires).toEqual([['sharedErrors'], ['sharedErrors', 'distributions']]);
  });
});

describe('a shared error that is an uncertain number', () => {
  test('correlates the calibrations that are given it, also once they are reopened', () => {
    const bath = rectangular(20, 0.3, { label: 'bath', dof: 9 });
    const fits = [Y, Y.map((y) => 3 * y)].map((y) => line(stated(X, y).withIndependentSharedError(bath)));
    const [a, b] = [fits[0], reopened(fits[1])].map((fit) => fit.stimulus(exact(9)));
    expectClose([covariance(a, b), covariance(b, bath)], [bath.variance, bath.variance], 1e-12);
    expect(entryOf(b, 'bath')).toMatchObject({ value: 20, dof: 9, distribution: 'rectangular' });
    expectClose(
      budget(a.sub(bath))
        .filter(({ label }) => label === 'bath')
        .map(({ contribution }) => contribution),
      [0],
      0,
      1e-12,
    );
  });

  test('counts once where it moves both variables', () => {
    const drift = new AbsUncertainty(0, 0.1);
    const slope = line(stated()).power().coefficients[1];
    const fit = line(stated().withIndependentSharedError(drift).withDependentSharedError(drift.mul(slope)));
    expectClose(fit.covariance, line(stated()).covariance, 1e-9, 1e-15);
    expectClose(
      fit.stimulusBatch([9], 0).uncertainties,
      [line(stated()).stimulus(exact(9)).uncertainty],
      1e-9,
    );
  });

  test('cannot be renamed', () => {
    expect(codeOf(() => stated().withIndependentSharedError(exact(0), { label: 'a' }).build())).toBe(
      'INVALID_OPTION',
    );
  });
});

describe('stimuli that are uncertain numbers', () => {
  const sizes = X.map((x) => 0.01 * x);

  test.each([undefined, 'ln'])(
    'are stated uncertainties if they are independent, and keep their identity, in %s',
    (transform) => {
      const stimuli = X.map((x, i) => new AbsUncertainty(x, sizes[i]));
      const solved = (builder) =>
        line(
          transform ? builder.withIndependentTransform(transform).withDependentTransform(transform) : builder,
        );
      const at = (x) => solved(stated(x).withIndependentUncertainty(sizes)).stimulus(exact(9));
      const result = reopened(solved(stated(stimuli))).stimulus(exact(9));
      expectClose([result.value, result.uncertainty], [at(X).value, at(X).uncertainty], 1e-9);
      // The sensitivity to one stimulus is found by moving it. The residuals add a part of their own size.
      const slope = (at(X.with(2, X[2] + 1e-4)).value - at(X).value) / 1e-4;
      expectClose(covariance(result, stimuli[2]), slope * sizes[2] ** 2, 0.02);
    },
  );

  test('are a covariance if they are correlated as a set', () => {
    const matrix = sizes.map((a, i) => sizes.map((b, j) => a * b * (i === j ? 1 : 0.5)));
    const [found, expected] = [stated(correlated(X, matrix)), stated().withIndependentCovariance(matrix)].map(
      line,
    );
    expectClose(
      [found.chiSquare, found.covariance.flat()],
      [expected.chiSquare, expected.covariance.flat()],
      1e-8,
    );
  });

  const reference = new ProblemBuilder([0, 3, 6, 9, 12], [0.02, 2.9, 6.1, 9.05, 11.9])
    .withDependentUncertainty(0.1)
    .build()
    .solveDegree(3);
  const stimuli = X.map((x) => reference.stimulus(exact(x)));

  test('give the χ² of the whole covariance, though the curve is fitted without their shared part', () => {
    const fit = line(stated(stimuli));
    const x = stimuli.map(({ value }) => value);
    expectClose(fit.coefficients, line(stated(x)).coefficients, 1e-13);
    const slope = fit.power().coefficients[1];
    const whole = stimuli.map((a, i) =>
      stimuli.map((b, j) => slope ** 2 * covariance(a, b) + (i === j ? 0.03 ** 2 : 0)),
    );
    expectClose(fit.chiSquare, line(new ProblemBuilder(x, Y).withDependentCovariance(whole)).chiSquare, 1e-9);
  });

  test('make results that depend on the reference as the stimuli do', () => {
    const fit = line(stated(stimuli));
    const result = reopened(fit).stimulus(exact(9));
    const other = reopened(reference).stimulus(exact(5));
    const x = stimuli.map(({ value }) => value);
    const mean = x.reduce((sum, each) => sum + each) / x.length;
    const spread = x.reduce((sum, each) => sum + (each - mean) ** 2, 0);
    // These are the weights by which a least-squares line makes its value at the result from its points.
    const weights = x.map((each) => 1 / x.length + ((result.value - mean) * (each - mean)) / spread);
    expectClose(
      covariance(result, other),
      stimuli.reduce((sum, each, i) => sum + weights[i] * covariance(each, other), 0),
      1e-9,
    );
    expect(correlation(result, other)).toBeGreaterThan(0.5);
  });

  test.each(Object.keys(chains))('at the end of the chain %s, every route gives one result', (name) => {
    const { fit } = calibrateChain(chains[name], seededRandom(1)).at(-1);
    const y = fit.certainResponse(40);
    const estimate = fit.stimulus(new AbsUncertainty(y, 0.01));
    const again = reopened(fit);
    const batch = again.stimulusBatch(new Array(300).fill(y), 0.01);
    expectClose(
      [batch.uncertainties[0], 1 / batch.dof[0]],
      [estimate.uncertainty, 1 / estimate.dof],
      1e-9,
      1e-12,
    );
    expect([JSON.stringify(again), again.diagnostics()]).toEqual([JSON.stringify(fit), fit.diagnostics()]);
    expect(checkByMonteCarlo(fit, estimate, { trials: 2000 }).confirmed).toBe(true);
  });

  test('a chain may be longer than there may be shared errors', () => {
    const links = Array.from({ length: 20 }, (_, k) => ({
      powers: [k, 1, 1e-4, 0, 0, 0],
      noise: 0.001,
      levels: 12,
      isStated: true,
    }));
    const chain = calibrateChain(links, seededRandom(2));
    const [first, last] = [chain[0].fit, reopened(chain.at(-1).fit)].map((fit) =>
      fit.stimulus(exact(fit.certainResponse(50))),
    );
    expect(last.uncertainty).toBeGreaterThan(first.uncertainty);
    expectClose(covariance(first, last), first.variance, 1e-3);
  });
});

test('whatever is worked out from an estimate keeps its warnings', () => {
  const fit = line(new ProblemBuilder(X, Y));
  const estimate = fit.stimulusFromReadings([8, 12]);
  const derived = [estimate.mul(2), sqrt(estimate), exact(3).div(estimate).add(estimate)];
  expect(estimate.warnings.map(({ code }) => code)).toEqual(['REPLICATES_DISAGREE']);
  expect(derived.map(({ warnings }) => warnings)).toEqual(derived.map(() => estimate.warnings));
  expect(fit.stimulusFromReadings([8]).mul(2).warnings).toEqual([]);
});
