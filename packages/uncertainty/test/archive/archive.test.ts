import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import { between, rightOrRefused } from '../../../../tools/testing/outcomes.ts';
import {
  AbsUncertainty,
  budget,
  covariance,
  fromArchive,
  fromJointObservations,
  monteCarlo,
  rectangular,
  sum,
  toArchive,
} from '../../src/index.ts';

let run = 0;
/** As a later run would find it: with ids that nothing alive has. */
function inAnotherRun(...archives) {
  const mark = run++;
  return archives.map((archive) =>
    fromArchive(JSON.stringify(archive).replaceAll('"id":"', `"id":"${mark}-`)),
  );
}

const inputs = () => [
  ...fromJointObservations([
    [1, 2, 4, 3],
    [2, 3, 7, 9],
  ]),
  new AbsUncertainty(5, 0.2, { dof: 4, label: 'mass' }),
  rectangular(3, 0.5),
];

test('values, degrees of freedom and covariances survive', () => {
  const weights = fc.array(between(-3, 3), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(weights, weights, (first, second) => {
      const given = inputs();
      const [a, b] = [first, second].map((each) => sum(given.map((input, i) => input.mul(each[i]))));
      const [opened] = inAnotherRun(toArchive({ a, b }));
      const figures = (p, q) => [p.value, p.uncertainty, p.dof, covariance(p, q), p.add(q).dof];
      expectClose(figures(opened.a, opened.b), figures(a, b), 1e-12, 1e-14);
    }),
  );
});

test('a reopened result cancels with its original, and with a second opening', () => {
  const a = sum(inputs());
  const text = JSON.stringify(toArchive({ a }));
  expect(fromArchive(text).a.sub(a).uncertainty).toBe(0);
  expect(fromArchive(text).a.sub(fromArchive(text).a).uncertainty).toBe(0);
});

test('separate archives share what their results shared, and nothing else', () => {
  const [a, twin] = [new AbsUncertainty(1, 0.1), new AbsUncertainty(1, 0.1)];
  const [one, two] = inAnotherRun(toArchive({ a }), toArchive({ double: a.mul(2), twin }));
  expectClose([covariance(one.a, two.double), covariance(one.a, two.twin)], [0.02, 0], 1e-15);
});

test('labels and shapes survive', () => {
  const [{ flat }] = inAnotherRun(toArchive({ flat: rectangular(0, 1, { label: 'resolution' }) }));
  expect(budget(flat)[0].label).toBe('resolution');
  expectClose(monteCarlo((x) => x, [flat], { seed: 1 }).interval().high, 0.95, 0.01);
});

test('any name stays a name', () => {
  const opened = fromArchive(toArchive(Object.fromEntries([['__proto__', new AbsUncertainty(1, 0.1)]])));
  expect(Object.keys(opened)).toEqual(['__proto__']);
});

test('what is not an archive, or not named results, is refused', () => {
  const a = new AbsUncertainty(1, 0.1);
  const archive = toArchive({ a });
  for (const bad of [null, '{', a.toJSON(), { ...archive, version: 2 }, { ...archive, inputs: [] }])
    expect(codeOf(() => fromArchive(bad))).toBe('INVALID_FORMAT');
  for (const bad of [a, [a], null]) expect(codeOf(() => toArchive(bad))).toBe('INVALID_OPTION');
});

test('an archive with one field damaged keeps its uncertainty, or is refused', () => {
  const a = sum(inputs());
  const text = JSON.stringify(toArchive({ a }));
  const fields = [...text.matchAll(/(?<=[:[,])(?:-?\d[\d.e-]*|"[^"]*"(?!:)|null)/g)];
  fc.assert(
    fc.property(fc.constantFrom(...fields), fc.json(), ({ index, 0: old }, damage) => {
      const damaged = text.slice(0, index) + damage + text.slice(index + old.length);
      const check = () =>
        expectClose(Object.values(fromArchive(damaged))[0].uncertainty, a.uncertainty, 1e-8);
      rightOrRefused(check, ['INVALID_FORMAT', 'NOT_FINITE']);
    }),
  );
});
