// The files in v1/ were saved by the first release. Never regenerate them: they stand for users' calibrations.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AbsUncertainty, Fit } from '@polycal/fit';
import { renderReport } from '@polycal/report';
import Ajv from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { legendre } from '../../examples/legendre-series/src/index.ts';
import { problemOf, simulatedCases } from '../reference/cases.ts';
import { expectClose } from '../testing/expectations.ts';
import { ROOT } from '../testing/run.ts';

const folder = join(ROOT, 'tools/compatibility/v1');
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const isValid = new Ajv({ strict: true, allowUnionTypes: true }).compile(
  read(join(ROOT, 'packages/fit/calibration.schema.json')),
);
const names = readdirSync(folder)
  .filter((name) => !name.endsWith('.results.json'))
  .map((name) => name.replace('.json', ''));

describe.each(names)('%s', (name) => {
  const [doc, results] = [read(join(folder, `${name}.json`)), read(join(folder, `${name}.results.json`))];
  const open = () => Fit.fromJSON(doc, { bases: [legendre] });

  test('opens whole, and fits the schema', async () => {
    expect(open().toJSON()).toMatchObject(doc);
    expect(isValid(doc)).toBe(true);
    expect(await renderReport(open())).toContain(doc.id);
  });

  test('gives the results that it gave when it was saved', () => {
    const fit = open();
    for (const { method, input, value, uncertainty, dof } of results) {
      const estimate = fit[method](method === 'stimulusFromReadings' ? input : new AbsUncertainty(...input));
      // Engines may differ in the last bit of Math.hypot and Math.pow.
      expectClose(
        [estimate.value, estimate.uncertainty, estimate.dof],
        [value, uncertainty, dof ?? Infinity],
        1e-14,
      );
    }
  });
});

test.each(simulatedCases())(
  'the results kept for $name are those of the 120-digit solution',
  ({ name, expected }) => {
    const kept = read(join(folder, `${name}.results.json`));
    for (const [k, { value, uncertainty }] of [...expected.response, ...expected.stimulus].entries()) {
      expectClose(
        [kept[k].value, kept[k].uncertainty],
        [value, uncertainty],
        4 * Number.EPSILON,
        1e-6 * uncertainty,
      );
    }
  },
);

test('what is saved today fits the schema, and what is broken does not', () => {
  const docs = simulatedCases().map((c) => problemOf(c).solve().toJSON());
  expect(docs.filter((doc) => !isValid(doc))).toEqual([]);
  expect(
    [{ version: 2 }, { domain: [0] }, { data: {} }].map((change) => isValid({ ...docs[0], ...change })),
  ).toEqual([false, false, false]);
});
