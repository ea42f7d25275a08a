import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { polycal, ROOT } from '../../../../tools/testing/run.ts';

// The files are invented look-alikes of exports. The expected lines are least-squares fits of the rows that are meant.
const LAYOUTS = join(ROOT, 'tools/reference/exports/layouts');
const expected = JSON.parse(readFileSync(join(LAYOUTS, 'expected.json'), 'utf8'));
const saved = join(scratchFolder(), 'calibration.json');

test.each(expected)('$file is fitted as it was meant', ({ file, args, points, power }) => {
  const { stdout, stderr } = polycal(LAYOUTS, ['fit', file, ...args, '--json']);
  expect(stdout, stderr).not.toBe('');
  const fit = JSON.parse(stdout);
  expect(fit.dof).toBe(points - 2);
  expectClose(fit.power.coefficients, power, 1e-8);
});

test.each([
  ['numeric-header.csv --y 230 --degree 1', 0, /230 was taken.*"427".*--y header:230/],
  ['excluded-column.csv', 0, /warning: Row 7, 11, 15, 19 is marked.*--where "Excluded!=1"/],
  ['back-calculated-stimulus.csv --accept ich-m10 --degree 1', 3, /STIMULUS_BACK_CALCULATED.*--amounts/],
  ['group-hint-names-well.csv --transform-x log10', 0, /warning: .*"Target".*--by Target/],
  ['two-row-header-istd.csv --y 5', 0, /column 7 "Area" is an internal standard.*--internal-standard 7/],
  ['plate-sample-dilutions.txt', 0, /warning: .*holds dilutions/],
  ['plate-masked-well.txt', 0, /masked .*C4/],
  ['amount-in-name.csv', 1, /--x Name.*--amounts/],
  ['no-amounts-hint.csv', 1, /The standards have no amounts.*--amounts/],
  ['lists-in-cells.csv', 1, /the cells hold lists/],
  ['../workbooks/html.xls', 1, /This is a web page.*save it/],
  ['../workbooks/xml-2003.xls', 1, /This is XML.*save it/],
])('%s says what is wrong', (args, status, message) => {
  const { status: found, stdout, stderr } = polycal(LAYOUTS, `fit ${args}`);
  expect(stderr + stdout).toMatch(message);
  expect(found).toBe(status);
});

test('two columns of groups give a curve for each pair', () => {
  const { stdout } = polycal(LAYOUTS, 'fit two-group-columns.csv --by gas --by day --degree 1 --json');
  expect(stdout.match(/"dof": 2\b/g).length).toBeGreaterThanOrEqual(4);
  expect(new Set(stdout.match(/"group": "[^"]+ \/ [^"]+"/g)).size).toBe(4);
});

function converted(name) {
  polycal(LAYOUTS, ['fit', `${name}-standards.csv`, '--degree', '1', '-o', saved]);
  const { status, stdout, stderr } = polycal(LAYOUTS, [
    'stimulus',
    saved,
    '--input',
    `${name}.csv`,
    '--json',
  ]);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout).map(({ value }) => value);
}

test('labels with a space do not split a file of readings there', () => {
  expectClose(
    converted('spaced-label-readings'),
    [39.007, 186.107, 219.194, 53.342, 127.1, 188.524],
    0,
    5e-4,
  );
});

test('a temperature and notes are no readings', () => {
  expect(converted('readings-with-notes')).toHaveLength(6);
});

test('inspect shows standards that stand side by side as a fit reads them', () => {
  expect(polycal(LAYOUTS, 'inspect rows-not-columns.csv').stdout).toMatch(
    /columns read as rows: 4.*standards: 4/s,
  );
});
