// The files in v2/ were saved by the releases that brought their features. Never regenerate them: they stand for users' calibrations.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AbsUncertainty, convertSample, Fit } from '@polycal/fit';
import { renderReport } from '@polycal/report';
import Ajv from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../testing/expectations.ts';
import { ROOT } from '../testing/run.ts';

const folder = join(ROOT, 'tools/compatibility/v2');
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const [fitsFirst, fitsSecond] = ['calibration', 'calibration-2'].map((name) =>
  new Ajv({ strict: true, allowUnionTypes: true }).compile(
    read(join(ROOT, `packages/fit/${name}.schema.json`)),
  ),
);
const names = readdirSync(folder).filter((name) => !name.endsWith('.results.json'));

describe.each(names)('%s', (name) => {
  const doc = read(join(folder, name));

  test('opens whole, and fits the schema of version 2 alone', async () => {
    expect(Fit.fromJSON(doc).toJSON()).toMatchObject(doc);
    expect([fitsFirst(doc), fitsSecond(doc)]).toEqual([false, true]);
    expect(await renderReport(Fit.fromJSON(doc))).toContain(doc.id);
  });

  test('gives the results that it gave when it was saved', () => {
    const fit = Fit.fromJSON(doc);
    for (const { method, input, value, uncertainty, dof } of read(
      join(folder, name.replace('.json', '.results.json')),
    )) {
      const estimate =
        method === 'sample'
          ? convertSample(fit, fit.annotations.samples[input]).estimate
          : fit[method](method === 'stimulusFromReadings' ? input : new AbsUncertainty(...input));
      // Engines may differ in the last bit of a logarithm, which the way back magnifies.
      expectClose(
        [estimate.value, estimate.uncertainty, estimate.dof],
        [value, uncertainty, dof ?? Infinity],
        1e-12,
      );
    }
  });
});
