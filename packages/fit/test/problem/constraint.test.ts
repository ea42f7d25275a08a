import { describe, expect, test } from 'vitest';
import { structures } from '../../../../tools/coverage/structures.ts';
import { builderOf, problemOf } from '../../../../tools/reference/cases.ts';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { checkInvariants } from '../../../../tools/testing/invariants.ts';
import { Constraint, Series, seededRandom } from '../../src/index.ts';

const levels = [1, 2, 3, 4, 5.5, 7, 8, 9, 10];

describe.each(Object.keys(structures).filter((name) => name !== 'through-origin'))(
  'constraints under %s',
  (name) => {
    const builder = builderOf(structures[name].draw(levels, seededRandom(2)));

    test('through the origin the constant is exactly 0, and one degree of freedom is gained', () => {
      const fit = builder.withConstraint(Constraint.throughOrigin()).build().solveDegree(2);
      expect([fit.power().coefficients[0], fit.power().uncertainties[0], fit.dof, fit.domain[0]]).toEqual([
        0, 0, 7, 0,
      ]);
      const general = new Constraint({ multiplicative: Series.fromPowers([0, 3], [-1, 1]) });
      expectClose(
        builder.withConstraint(general).build().solveDegree(2).power().coefficients,
        fit.power().coefficients,
        1e-9,
        1e-14,
      );
      checkInvariants(fit);
    });

    test('a value and a slope can both be fixed', () => {
      const parts = {
        additive: Series.fromPowers([0, 1], [0, 1]),
        multiplicative: Series.fromRoots([0, 0], [0, 1]),
      };
      const fit = builder.withConstraint(new Constraint(parts)).build().solve();
      expectClose(fit.power().coefficients.slice(0, 2), [0, 1], 0, 1e-13);
      expect([fit.candidates[0].degree, fit.candidates[0].dof]).toEqual([2, 8]);
      checkInvariants(fit);
    });
  },
);

test('one level and the origin make a line', () => {
  for (const extra of [{}, { ux: [0.1, 0.1, 0.1] }]) {
    const fit = problemOf({
      x: [2, 2, 2],
      y: [4, 4, 4],
      uy: [0.1, 0.1, 0.1],
      throughPoint: [0, 0],
      ...extra,
    }).solve();
    expectClose([fit.degree, fit.dof, fit.certainStimulus(1)], [1, 2, 0.5], 1e-9);
  }
});
