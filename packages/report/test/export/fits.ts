// Simulated calibrations of every kind, for the tests of exports.
import { builderOf, problemOf, simulatedCases } from '../../../../tools/reference/cases.ts';

export const hostile = {
  stimulus: { name: '*/ #error x\n"""\ncoding: bad\\', unit: '??/' },
  response: { name: '=1+1\t=2\u2028throw 1', unit: '/*' },
};
const steep = [0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 1];
const growing = {
  x: [1, 1, 3, 3, 10, 10, 30, 30, 100, 100],
  y: [1.04, 1.05, 2.91, 2.93, 10.4, 10.3, 29.1, 28.8, 103, 102],
};
const days = [0, 1, 2].flatMap((day) =>
  [1, 3, 10, 30, 100].map((x, i) => ({
    day,
    x,
    y: x * (1 + 0.02 * (day - 1) + 0.002 * Math.sin(5 * i + day)),
  })),
);
const overDays = () =>
  builderOf({ x: days.map(({ x }) => x), y: days.map(({ y }) => y) }).withOccasions(
    days.map(({ day }) => day),
  );
export const fits = [
  ['a fit over occasions', overDays().build().solve()],
  [
    'a cautious fit over occasions in logarithms',
    overDays().cautious().withIndependentTransform('ln').withDependentTransform('ln').build().solve(),
  ],
  ['a cautious fit', builderOf(growing).cautious().build().solve()],
  [
    'a cautious fit with a rule',
    builderOf({ ...growing, weights: '1/y^2' })
      .cautious()
      .build()
      .solve(),
  ],
  [
    'shared errors under a rule',
    builderOf({ ...growing, weights: '1/x' })
      .withIndependentSharedError(0.1)
      .build()
      .solve(),
  ],
  ...[
    ['log10', 'ln', builderOf(growing)],
    [
      'ln',
      'reciprocal-kelvin',
      builderOf({ x: [27_445, 10_000, 4160], y: [0, 25, 50], uy: [0.01, 0.01, 0.02] }).withPowers([0, 1, 3]),
    ],
    ['sqrt', 'sqrt', builderOf(growing).cautious()],
    ['reciprocal-kelvin', 'log10', builderOf({ x: [0, 20, 40, 60], y: [330, 125, 53, 25], weights: '1/y' })],
    ['reciprocal', 'reciprocal', builderOf({ x: growing.x.map((x) => -x), y: growing.y, weights: '1/x^2' })],
  ].map(([x, y, builder]) => [
    `${y} of y in ${x} of x`,
    builder.withIndependentTransform(x).withDependentTransform(y).build().solve(2),
  ]),
  ...simulatedCases().map((c) => [c.name, problemOf(c).solveDegree(c.expected.degree)]),
  [
    'nearly flat at one end',
    problemOf({ x: steep, y: steep.map((x) => x ** 4), uy: steep.map(() => 1e-4) }).solveDegree(4),
  ],
];
