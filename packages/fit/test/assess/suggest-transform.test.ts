import { normalVariate } from '@polycal/uncertainty/low-level';
import { expect, test } from 'vitest';
import { ProblemBuilder, seededRandom } from '../../src/index.ts';

/** The first warning of each of 20 simulated calibrations. `read` takes a stimulus and a normal error. */
function firstWarnings(levels, times, read, configure = (builder) => builder) {
  const random = seededRandom(3);
  const x = levels.flatMap((level) => new Array(times).fill(level));
  return Array.from({ length: 20 }, () => {
    const y = x.map((at) => read(at, normalVariate(random)));
    return configure(new ProblemBuilder(x, y)).build().solve().warnings[0];
  });
}

const decades = [1e2, 1e3, 1e4, 1e5, 1e6];
const baths = [0, 10, 20, 30, 40, 50, 60, 80];
const qpcr = (quantity, z) => 40 - 3.35 * Math.log10(quantity) + 0.08 * z;
const ohms = (celsius) => 1e4 * Math.exp(3900 * (1 / (celsius + 273.15) - 1 / 298.15));

test.each([
  [{ 'transform-x': 'log10' }, decades, 2, qpcr],
  [{ 'transform-x': 'log10' }, decades, 1, qpcr],
  [{ 'transform-x': 'log10' }, [0, ...decades], 2, (x, z) => (x > 0 ? qpcr(x, z) : 38)],
  [{ 'transform-y': 'log10' }, [1, 2, 3, 4, 5, 6], 2, (x, z) => 10 ** (7 - x + 0.01 * z)],
  [
    { 'transform-x': 'log10', 'transform-y': 'log10' },
    [1, 3, 10, 30, 100, 300, 1000],
    1,
    (x, z) => x ** -0.7 * (1 + 0.01 * z),
  ],
  [{ 'transform-x': 'reciprocal' }, [1, 2, 3, 5, 8, 12, 20], 1, (x, z) => 5 - 3 / x + 0.003 * z],
  [
    { 'transform-x': 'reciprocal-kelvin', 'transform-y': 'ln' },
    baths,
    1,
    (t, z) => ohms(t) * (1 + 0.001 * z),
  ],
])('%j is named first', (method, levels, times, read) => {
  for (const warning of firstWarnings(levels, times, read))
    expect(warning).toEqual({
      code: 'TRANSFORM_SUGGESTED',
      message: expect.stringContaining(Object.values(method)[0]),
      remedies: [{ method, reason: expect.any(String) }],
    });
});

test.each([
  ['a line with a constant percentage of scatter', decades, 2, (x, z) => 3 * x * (1 + 0.03 * z)],
  ['a parabola read precisely', baths, 1, (t, z) => 100 + 0.39 * t - 5.8e-5 * t * t + 1e-4 * z],
  [
    'a curve that is already transformed',
    decades,
    2,
    qpcr,
    (builder) => builder.withIndependentTransform('ln'),
  ],
])('%s calls for none', (_, ...situation) => {
  expect(firstWarnings(...situation).map((warning) => warning?.code)).not.toContain('TRANSFORM_SUGGESTED');
});
