import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { polycal, ROOT } from '../../../../tools/testing/run.ts';

const folder = scratchFolder();
const example = (path) => readFileSync(join(ROOT, 'examples', path));

test('a doubtful fit ends with a command that keeps the flags in force, and that needs no more advice', () => {
  writeFileSync(join(folder, 'cell.csv'), example('load-cell/rotations.csv'));
  const lines = polycal(folder, 'fit cell.csv --coverage 0.9').stdout.trimEnd().split('\n');
  expect(lines.at(-1)).toBe('  polycal fit cell.csv --coverage 0.9 --occasion Position');
  const next = JSON.parse(polycal(folder, `${lines.at(-1).replace('  polycal ', '')} --json`).stdout);
  expect([next.advice, next.warnings, next.occasions.precision.length]).toEqual([null, [], 6]);
});

test('hidden structure is plotted from a saved calibration, and only where it was found', () => {
  polycal(folder, 'fit - -o cell.json', example('load-cell/rotations.csv'));
  expect(polycal(folder, 'report cell.json').stdout).toMatch(
    /class="verdict caution"[\s\S]*Residuals by Position/,
  );
  expect(polycal(folder, 'report cell.json --plot influence').stdout).toMatch(/^<svg[\s\S]*270°/);
  expect(polycal(folder, 'report cell.json --plot drift')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/one of curve, residuals, influence/),
  });
});
