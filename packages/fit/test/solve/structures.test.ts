import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { structures } from '../../../../tools/coverage/structures.ts';
import { problemOf } from '../../../../tools/reference/cases.ts';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { checkInvariants } from '../../../../tools/testing/invariants.ts';
import { AbsUncertainty, checkByMonteCarlo, seededRandom } from '../../src/index.ts';

const levels = [1, 2, 3, 4, 5.5, 7, 8, 9, 10];
const drawn = (name) => fc.nat().map((seed) => structures[name].draw(levels, seededRandom(seed)));
const quick = { numRuns: fc.readConfigureGlobal().numRuns / 5 };

/** The decisions and results of a fit, with x in units of p and y in units of q. */
function expectSame(a, b, p = 1, q = 1) {
  const decisions = (fit) => [
    fit.degree,
    fit.dof,
    fit.warnings.map(({ code }) => code),
    fit.candidates.map(({ reason }) => reason),
  ];
  expect(decisions(b)).toEqual(decisions(a));
  const [first, second] = [
    a.stimulus(new AbsUncertainty(4, 0.02)),
    b.stimulus(new AbsUncertainty(4 * q, 0.02 * Math.abs(q))),
  ];
  expectClose(second.value / p, first.value, 0, 1e-7 * first.uncertainty);
  expectClose([second.uncertainty / p, second.dof], [first.uncertainty, first.dof], 1e-8);
}

describe.each(Object.keys(structures))('%s', (name) => {
  test('the invariants hold, among them that stimulus undoes response', () => {
    fc.assert(
      fc.property(drawn(name), (inputs) => checkInvariants(problemOf(inputs).solve())),
      quick,
    );
  });

  test('results do not depend on the order of the points', () => {
    const orders = fc.shuffledSubarray([...levels.keys()], { minLength: levels.length });
    fc.assert(
      fc.property(drawn(name), orders, (inputs, order) => {
        const reorder = (v) =>
          v.length === levels.length && Array.isArray(v) ? order.map((i) => reorder(v[i])) : v;
        const shuffled = Object.fromEntries(
          Object.entries(inputs).map(([key, value]) => [key, reorder(value)]),
        );
        expectSame(problemOf(inputs).solve(), problemOf(shuffled).solve());
      }),
      quick,
    );
  });

  test('results do not depend on the units of x and y', () => {
    const unit = fc.integer({ min: -60, max: 60 }).map((power) => 3.7 ** power);
    fc.assert(
      fc.property(drawn(name), unit, unit, fc.constantFrom(1, -1), (inputs, p, size, sign) => {
        const q = sign * size;
        const factors = { x: p, y: q, ux: p, uy: size, covX: p * p, covY: q * q, covXY: p * q };
        const times = (v, k) => (Array.isArray(v) ? v.map((entry) => times(entry, k)) : v * k);
        const scaled = Object.fromEntries(
          Object.entries(inputs).map(([key, value]) => [
            key,
            factors[key] ? times(value, factors[key]) : value,
          ]),
        );
        expectSame(problemOf(inputs).solve(), problemOf(scaled).solve(), p, q);
      }),
      quick,
    );
  });

  test('Monte Carlo confirms the linear result', () => {
    const fit = problemOf(structures[name].draw(levels, seededRandom(1))).solveDegree(2);
    const own = fit.assumptions.knowsScatter
      ? fit.stimulusFromReadings([4])
      : fit.stimulus(new AbsUncertainty(4, 0.005));
    const estimates = [own, fit.response(new AbsUncertainty(9, 0))];
    for (const [k, check] of checkByMonteCarlo(fit, estimates, { trials: 4000 }).entries()) {
      expect(check).toMatchObject({ confirmed: true, failed: 0 });
      if (fit.scale === null) expectClose(check.uncertainty, estimates[k].uncertainty, 0.04);
    }
  });
});

test('a covariance that is diagonal, or all but, equals per-point uncertainties', () => {
  fc.assert(
    fc.property(drawn('xy-uncertainty'), fc.constantFrom(0, 1e-30), ({ x, y, ux, uy }, off) => {
      const diagonal = (u) => u.map((value, i) => u.map((_, j) => (i === j ? value * value : off)));
      expectSame(problemOf({ x, y, uy }).solve(), problemOf({ x, y, covY: diagonal(uy) }).solve());
      expectSame(
        problemOf({ x, y, ux, uy }).solve(),
        problemOf({ x, y, covX: diagonal(ux), covY: diagonal(uy) }).solve(),
      );
    }),
    quick,
  );
});

test('a line with both variables uncertain is the same line when they are swapped', () => {
  fc.assert(
    fc.property(drawn('xy-uncertainty'), ({ x, y, ux, uy }) => {
      const [fit, swapped] = [
        problemOf({ x, y, ux, uy }).solveDegree(1),
        problemOf({ x: y, y: x, ux: uy, uy: ux }).solveDegree(1),
      ];
      const [a, b] = [
        fit.stimulus(new AbsUncertainty(4, 0.02)),
        swapped.response(new AbsUncertainty(4, 0.02)),
      ];
      expectClose([b.value, b.uncertainty, swapped.chiSquare], [a.value, a.uncertainty, fit.chiSquare], 1e-9);
    }),
  );
});
