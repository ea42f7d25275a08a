import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { polycal } from '../../../../tools/testing/run.ts';

const folder = scratchFolder();

// The fit is y = 10x, with s² = 0.1/3, x̄ = 0 and Sxx = 10.
const STANDARDS = 'c (mM),signal\n-2,-20.1\n-1,-9.8\n0,0\n1,9.8\n2,20.1';
beforeAll(() => {
  polycal(folder, 'fit - --degree 1 -o own.json', STANDARDS);
  polycal(folder, 'fit - --degree 1 --uy 0.2 -o stated.json', STANDARDS);
});

test('an input is never overwritten, under any name', () => {
  writeFileSync(join(folder, 'in.csv'), '1\n2\n');
  symlinkSync('in.csv', join(folder, 'link.csv'));
  for (const output of ['./in.csv', 'link.csv', 'own.json']) {
    expect(polycal(folder, `stimulus own.json --input in.csv -o ${output}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is an input'),
    });
  }
  expect(readFileSync(join(folder, 'in.csv'), 'utf8')).toBe('1\n2\n');
});
