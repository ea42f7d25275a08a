import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { calibrate, tryCalibrate } from '../../src/index.ts';

const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
// The fit is y = 10x, with s² = 0.1/3, x̄ = 3 and Sxx = 10.
const standards = file(
  'run.csv',
  'name,conc (mM),signal\na,1,9.9\nb,2,20.2\nc,3,30\nd,4,39.8\ne,5,50.1\nwell,,40\n',
);

test("a file's bytes give a calibration with its samples, names and record", async () => {
  const { fit, samples } = await calibrate(standards, { degree: 1, provenance: { software: 'an app' } });
  const [[label, { row }]] = samples;
  expect([label, row.status, fit.annotations.stimulus]).toEqual(['well', 'ok', { name: 'conc', unit: 'mM' }]);
  expectClose([row.value, row.uncertainty], [4, Math.sqrt((0.1 / 3) * 1.3) / 10], 1e-13);
  expect(fit.annotations.provenance).toMatchObject({
    software: 'an app',
    files: [{ name: 'run.csv', sha256: createHash('sha256').update(standards.bytes).digest('hex') }],
  });
});

test('a failure keeps what was read, and names the file at fault', async () => {
  const covY = file('v.csv', '1,0\n0,oops,3\n');
  expect(await tryCalibrate(standards, { covY })).toMatchObject({
    ok: false,
    file: covY,
    table: { columns: { length: 3 } },
  });
  expect(await tryCalibrate(standards, { x: 'mass' })).toMatchObject({
    error: { code: 'UNKNOWN_COLUMN' },
    file: standards,
    table: { columns: { length: 3 } },
    selection: undefined,
  });
});

test.each([
  ['TOO_FEW_POINTS', standards, { degree: 5 }],
  ['INVALID_OPTION', standards, { uy: '0.1', covY: standards }],
  ['INVALID_OPTION', standards, { weights: '1/x', covY: standards }],
  ['INVALID_OPTION', 'x,y\n1,2', {}],
])('calibrate rejects with %s (%#)', async (code, input, choices) => {
  await expect(calibrate(input, choices)).rejects.toMatchObject({ code });
});
