import { join } from 'node:path';
import { expect, test } from 'vitest';
import { transformedCases } from '../../../../tools/reference/transformed.ts';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { polycal, ROOT } from '../../../../tools/testing/run.ts';

const folder = scratchFolder();
const QPCR = join(ROOT, 'tools/reference/exports/tables/qpcr-log.csv');

test.each(transformedCases())('$name agrees with its published figures', ({ comparisons }) => {
  const rows = comparisons();
  expect(rows.length).toBeGreaterThan(2);
  expect(
    rows.filter(({ published, computed, tolerance }) => !(Math.abs(computed - published) <= tolerance)),
  ).toEqual([]);
});

test('a qPCR plate is told its flag, and with it gives its equation and its sample', () => {
  expect(polycal(folder, ['fit', QPCR]).stderr).toMatch(
    /^warning: .*\(TRANSFORM_SUGGESTED\) .*--transform-x log10\./,
  );
  const fit = (...flags) => polycal(folder, ['fit', QPCR, '--transform-x', 'log10', ...flags]).stdout;
  expect(fit()).toMatch(/Cq = 40\.051\d* − 3\.350\d* log10\(Quantity\)/);
  const [{ value, uncertainty }] = JSON.parse(fit('--json')).samples;
  expectClose([Math.log10(value), uncertainty / value / Math.LN10], [4.4922, 0.0171], 0, 5e-5);
});

test('a blank under a logarithm names its line and --exclude', () => {
  const standards = 'x,y\n1,2\n0,0.1\n10,4.1\n100,5.9\n1000,8';
  expect(polycal(folder, 'fit - --transform-x ln', standards)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/line 3 .*--exclude 2/i),
  });
  expect(polycal(folder, 'fit - --transform-x ln --exclude 2 --report r.html', standards).status).toBe(0);
});

test('replicates in a row, and in a group, are averaged in the logarithm', () => {
  const standards = 'sample,x,y1,y2\na,1,10,10.2\nb,2,101,99\nc,3,990,1020\nS,,50,200';
  const json = (args, input) => JSON.parse(polycal(folder, `${args} --json`, input).stdout);
  const [inRow] = json('fit - --transform-y log10 --degree 1 -o c.json', standards).samples;
  const [inGroup] = json('stimulus c.json --input - --group sample', 'sample,y\nS,50\nS,200');
  const [typed] = json('stimulus c.json 100');
  expectClose([inRow.value, inGroup.value, inGroup.low], [typed.value, typed.value, inRow.low], 1e-13);
});

test.each([
  ['--transform-x reciprocal --powers 0,2', /^ +y = [\d.]+ \+ [\d.]+\/x²$/m],
  [
    '--transform-x reciprocal-kelvin --transform-y sqrt --powers 2',
    /^ +sqrt\(y\) = [\d.]+\/\(x \+ 273\.15\)²$/m,
  ],
  ['--transform-x ln --transform-y reciprocal --powers 0,3', /^ +1\/y = [\d.]+ \+ [\d.]+ ln\(x\)³$/m],
])('the equation under %s', (flags, equation) => {
  expect(polycal(folder, `fit - ${flags}`, '1,5\n2,2.1\n3,1.4\n4,1.3').stdout).toMatch(equation);
});
