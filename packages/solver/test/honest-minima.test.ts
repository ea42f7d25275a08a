// Problems whose minimum is known by construction, and which tempt a search to stop short of it.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../../../tools/testing/expectations.ts';
import { between, rightOrRefused } from '../../../tools/testing/outcomes.ts';
import { minimize } from '../src/index.ts';

const point = (n, low, high) => fc.array(between(low, high), { minLength: n, maxLength: n });
const dot = (a, b) => a.reduce((sum, each, i) => sum + each * b[i], 0);
const minus = (a, b) => a.map((each, i) => each - b[i]);
const squaredDistance = (a, b) => dot(minus(a, b), minus(a, b));

describe.each(['nelder-mead', 'conjugate-gradient'])('%s', (method) => {
  test('a start that is zero but for rounding does not freeze its variable', () => {
    fc.assert(
      fc.property(point(2, 0.5, 5), between(-40, -8), fc.boolean(), (best, power, isNegative) => {
        const f = (x) => squaredDistance(x, best) + 0.5 * (x[0] - best[0]) * (x[1] - best[1]);
        expectClose(minimize(f, [(isNegative ? -1 : 1) * 10 ** power, 1], { method }).x, best, 1e-6);
      }),
    );
  });

  test('a minimum behind a fence of Infinity is found from any start', () => {
    fc.assert(
      fc.property(between(0.01, 10), between(-3, 3), (best, power) => {
        const f = ([x]) => (x > 0 ? x - best * Math.log(x) : Infinity);
        // The tolerance is relative to the size of the start.
        expectClose(minimize(f, [10 ** power], { method }).x, [best], 1e-6, 1e-8 * 10 ** power);
      }),
    );
  });

  test.each([2, 3])('a minimum on a slanting fence in %d variables is the nearest point of it', (n) => {
    fc.assert(
      fc.property(point(n, 2, 5), point(n, 0.2, 1), point(n, -3, 0), (centre, normal, start) => {
        const limit = dot(normal, centre) / 2;
        const f = (x) => (dot(normal, x) > limit ? Infinity : squaredDistance(x, centre));
        const best = centre.map((each, i) => each - (normal[i] * limit) / dot(normal, normal));
        expectClose(minimize(f, start, { method }).x, best, 0, 1e-5);
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 4 },
    );
  });

  test('a minimum on a round fence is the nearest point of it', () => {
    fc.assert(
      fc.property(point(2, 1, 5), point(2, -0.7, 0.7), (centre, start) => {
        const f = (x) => (dot(x, x) > 1 ? Infinity : squaredDistance(x, centre));
        const best = centre.map((each) => each / Math.hypot(...centre));
        expectClose(minimize(f, start, { method }).x, best, 0, 1e-5);
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 4 },
    );
  });

  test('a minimum among bounds on each variable is the centre, clamped', () => {
    fc.assert(
      fc.property(point(4, -3, 3), point(4, 0.5, 3), (centre, start) => {
        const f = (x) => (x.some((each) => each < 0) ? Infinity : squaredDistance(x, centre));
        const best = centre.map((each) => Math.max(each, 0));
        rightOrRefused(
          () => expectClose(minimize(f, start, { method }).x, best, 0, 1e-5),
          ['NO_CONVERGENCE'],
        );
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 4 },
    );
  });

  test('a saddle is left, even where both axes climb', () => {
    const { x, value } = minimize(([a, b]) => a ** 4 + b ** 4 - 4 * a * b, [1, -1], { method });
    expectClose([Math.abs(x[0]), x[0] * x[1], value], [1, 1, -2], 1e-6);
  });

  test.each([3, 8])('a narrow, slanting valley in %d variables gives its minimum or an error', (n) => {
    fc.assert(
      fc.property(point(n, 1, 5), point(n, 0.2, 1), between(0, 8), (best, across, power) => {
        const f = (x) => squaredDistance(x, best) + 10 ** power * dot(across, minus(x, best)) ** 2;
        const search = () => minimize(f, Array(n).fill(1), { method });
        rightOrRefused(() => expectClose(search().x, best, 1e-5), ['NO_CONVERGENCE']);
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 10 },
    );
  });

  test('a thermistor law fitted to exact data gives its constants or an error', () => {
    const truth = [0.0056, 6181, 345];
    const law = ([a, b, c], t) => a * Math.exp(b / (t + c));
    const temperatures = Array.from({ length: 16 }, (_, i) => 50 + 5 * i);
    const f = (x) => temperatures.reduce((sum, t) => sum + (law(x, t) - law(truth, t)) ** 2, 0);
    const search = () => minimize(f, [0.02, 4000, 250], { method });
    rightOrRefused(() => expectClose(search().x, truth, 1e-4), ['NO_CONVERGENCE']);
  });
});

test('a trial step that overflows is only stepped back from', () => {
  const { x } = minimize(([a]) => Math.exp(a) - 1000 * a, [-50], { gradient: ([a]) => [Math.exp(a) - 1000] });
  expect(x[0]).toBeCloseTo(Math.log(1000), 6);
});
