import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builderOf, problemOf, simulatedCases } from '../../../../tools/reference/cases.ts';
import { codeOf } from '../../../../tools/testing/expectations.ts';
import { AbsUncertainty, Fit, PolyCalError } from '../../src/index.ts';

const cautious = builderOf({ x: [1, 1, 2, 3, 4, 5], y: [1.1, 1, 2.1, 2.9, 4.1, 5] })
  .cautious()
  .withIndependentSharedError(0.1)
  .build()
  .solve();
const fits = [cautious, ...simulatedCases().map((c) => problemOf(c).solveDegree(c.expected.degree))];
const plain = problemOf({ x: [-0, 1, 2, 3], y: [0, 1.1, 1.9, 3] }).solve();

test('annotations are saved, and leave the id alone', () => {
  const annotations = {
    stimulus: { name: 'c', unit: 'µg/l' },
    labels: ['a', 'b', 'c', 'd'],
    samples: [{ label: '=x', readings: [1] }],
  };
  const reopened = Fit.fromJSON(JSON.stringify(plain.annotate(annotations)));
  expect([reopened.id, reopened.annotations]).toEqual([plain.id, annotations]);
  expect(codeOf(() => plain.annotate({ labels: ['one'] }))).toBe('INVALID_OPTION');
});

test.each([
  ['is empty', ''],
  ['is cut short', JSON.stringify(plain).slice(0, 200)],
  ['is not JSON', 'x,y\n1,2'],
  ['not a saved calibration', null],
  ['Upgrade polycal', { ...plain.toJSON(), version: 3 }],
  ['uses "splines"', { ...plain.toJSON(), version: 2, requires: ['splines'] }],
  ['do not say what it holds', { ...cautious.toJSON(), version: 1 }],
  ['no longer match its id', { ...cautious.toJSON(), caution: { ...cautious.caution, own: 1e-9 } }],
  ['no longer match its id', { ...plain.toJSON(), chiSquare: 1 }],
  ['no longer matches the curve', { ...plain.toJSON(), coefficients: [1, 2] }],
  ['basis "hermite"', { ...plain.toJSON(), basis: 'hermite' }],
])('a calibration that says "%s" is refused', (message, doc) => {
  expect(() => Fit.fromJSON(doc)).toThrow(
    expect.objectContaining({ code: 'INVALID_CALIBRATION', message: expect.stringContaining(message) }),
  );
});

const pathsOf = (value, path = []) =>
  typeof value === 'object' && value !== null
    ? [
        path,
        ...Object.keys(value)
          .slice(0, Array.isArray(value) ? 2 : 99)
          .flatMap((key) => pathsOf(value[key], [...path, key])),
      ]
    : [path];

test('a damaged calibration gives the same results or a coded error', () => {
  const damage = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(undefined, 0, -1, 1e308, Number.NaN, [], [[]], {}, null),
  );
  fc.assert(
    fc.property(fc.constantFrom(...fits), fc.nat(), damage, (fit, where, value) => {
      const doc = fit.toJSON();
      const paths = pathsOf(doc).slice(1);
      const path = paths[where % paths.length];
      path.slice(0, -1).reduce((part, key) => part[key], doc)[path.at(-1)] = value;
      const results = (f) => [
        f.stimulus(new AbsUncertainty(fit.standards.y[3], 0)).toJSON(),
        f.covariance,
        f.power(),
        f.dof,
      ];
      let reopened = fit;
      try {
        reopened = Fit.fromJSON(doc);
      } catch (error) {
        expect(error).toBeInstanceOf(PolyCalError);
      }
      expect(results(reopened)).toEqual(results(fit));
    }),
    { numRuns: 2000 },
  );
});
