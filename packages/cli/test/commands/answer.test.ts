import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { BIN, polycal, ROOT, run } from '../../../../tools/testing/run.ts';

const folder = scratchFolder();
const example = (name) => join(ROOT, 'examples', name);
const ASSAY = example('assay/standards.csv');
const linesOf = (text) => text.trimEnd().split('\n');
const LINE = 'Name,Type,x,y\na,Std,1,2.1\nb,Std,2,3.9\nc,Std,3,6.2\nd,Std,4,7.7\ne,Std,5,10.1\n';

test('the first example has its results, once each, in the first 12 of at most 24 lines of 100 columns', () => {
  const { stdout, stderr } = polycal(folder, ['fit', ASSAY]);
  const lines = linesOf(stdout + stderr);
  expect(lines.length).toBeLessThanOrEqual(24);
  expect(lines.filter(({ length }) => length > 100)).toEqual([]);
  expect(lines.slice(0, 12).join('\n')).toMatch(/^The model fits.*6\.743 ± 0\.052.*17\.112 ± 0\.066/s);
  expect(stdout.match(/6\.74/g)).toHaveLength(1);
});

test('--verbose has the tests, every digit, the degrees tried and the standards read back', () => {
  const { power } = JSON.parse(polycal(folder, ['fit', ASSAY, '--json']).stdout);
  const { stdout } = polycal(folder, ['fit', ASSAY, '--verbose']);
  expect(stdout).toMatch(/lack-of-fit F.*Coefficients.*Degrees tried.*Standards read back.*Samples/s);
  expect(stdout).toContain(`y = ${power.coefficients[0]} + `);
});

test('a comment is skipped without a note, which --verbose and the saved file still have', () => {
  const text = `# made today\n${LINE}# the end\n`;
  expect(polycal(folder, 'fit - -o kept.json', text).stderr).toBe('');
  expect(polycal(folder, 'fit - --verbose', text).stderr).toMatch(/Skipped line 1, .*Skipped line 8/s);
  expect(readFileSync(join(folder, 'kept.json'), 'utf8')).toContain('made today');
  expect(polycal(folder, 'stimulus kept.json --input -', '# log\ny\n5\n').stderr).not.toContain('Skipped');
  expect(polycal(folder, 'stimulus kept.json --input - --verbose', '# log\ny\n5\n').stderr).toContain(
    'Skipped line 1',
  );
});

test.each([
  ['a title that was skipped', '', `Run of today\n${LINE}`, /Skipped line 1/g],
  ['a line that may have been a label', '', 'x,y\n1,2.1\n2,3.9\n#3,6.2\n4,7.7\n5,10.1\n', /Skipped line 4/g],
  ['an exclusion', ' --exclude b --exclude-reason spilt', LINE, /row 2 \(b: spilt\)/g],
  [
    'a check that nothing judged',
    '',
    `${LINE}q,QC,2,6\n`,
    /Not judged: 1 check\. The worst reads back 50 % off/g,
  ],
  ['a model that cannot be tested', '', LINE, /must be judged from the residuals/g],
  ['a reading with no uncertainty', ' --uy 0.2', `${LINE}s,Sample,,5\n`, /note: .*uncertainty/g],
  ['a failed test', ' --uy 0.001', LINE, /CHI_SQUARE_FAILED/g],
])('%s is said once', (_, flags, table, said) => {
  const { stdout, stderr } = polycal(folder, `fit -${flags}`, table);
  expect((stdout + stderr).match(said)).toHaveLength(1);
});

test('a run that passes its criteria has no reservation for want of replicates', () => {
  const args = [
    'fit',
    example('run/batch.csv'),
    '--method',
    example('run/method.json'),
    '--report',
    'run.html',
  ];
  expect(linesOf(polycal(folder, args).stdout)[0]).toBe('2 calibrations: 2 accepted.');
  expect(new Set(readFileSync(join(folder, 'run.html'), 'utf8').match(/class="verdict \w+/g))).toEqual(
    new Set(['class="verdict good']),
  );
});

test('prose is wrapped to the width, and tables and commands are left whole', () => {
  const args = [BIN, 'fit', example('elisa/plate.csv')];
  const narrow = run(
    process.execPath,
    ['--import', 'data:text/javascript,process.env.COLUMNS=60', ...args],
    folder,
  );
  const whole = polycal(folder, args.slice(1));
  const isKept = (line) => /^ {2}(?:Sample|serum|polycal)/.test(line);
  expect(linesOf(narrow.stdout + narrow.stderr).filter((line) => line.length > 60 && !isKept(line))).toEqual(
    [],
  );
  expect(linesOf(narrow.stdout).filter(isKept)).toEqual(linesOf(whole.stdout).filter(isKept));
  expect((narrow.stdout + narrow.stderr).split(/\s+/)).toEqual((whole.stdout + whole.stderr).split(/\s+/));
});
