// The file in results/ was saved by the release that brought archives. Never regenerate it: it stands for users' results.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AbsUncertainty, Fit } from '@polycal/fit';
import { budget, covariance, fromArchive, toArchive } from '@polycal/uncertainty';
import { expect, test } from 'vitest';
import { expectClose } from '../testing/expectations.ts';
import { ROOT } from '../testing/run.ts';

const read = (name) => readFileSync(join(ROOT, 'tools/compatibility', name), 'utf8');
const text = read('results/version-1.json');

test('it opens whole', () => {
  expect(toArchive(fromArchive(text))).toEqual(JSON.parse(text));
});

test('a mass of 10 ± 0.1, on 4 degrees of freedom, is still part of a density', () => {
  const { mass, volume, density } = fromArchive(text);
  expectClose([mass.value, mass.uncertainty, mass.dof], [10, 0.1, 4], 1e-15);
  expectClose([volume.uncertainty, covariance(mass, density)], [0.06 / Math.sqrt(3), 0.01 / 4], 1e-14);
  expect(budget(density).map(({ label }) => label)).toEqual(['mass', 'volume']);
});

test('an estimate is still linked to its calibration, which was saved apart', () => {
  const fit = Fit.fromJSON(read('v1/estimated-scale.json'));
  const again = fit.response(new AbsUncertainty(fit.domain[1], 0));
  const { response } = fromArchive(text);
  expect(response.uncertainty).toBeGreaterThan(0);
  expectClose(response.sub(again).uncertainty, 0, 0, 1e-12 * again.uncertainty);
  expectClose(response.add(again).dof, fit.dof, 1e-12);
});
