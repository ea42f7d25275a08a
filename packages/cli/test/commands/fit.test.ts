import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { outsideCases, simulatedCases } from '../../../../tools/reference/cases.ts';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { polycal, ROOT } from '../../../../tools/testing/run.ts';

const folder = scratchFolder();
const files = join(ROOT, 'tools/reference/files');
const write = (name, rows) => writeFileSync(join(folder, name), rows.map((row) => row.join(',')).join('\n'));
const fitFile = (name, ...flags) => polycal(folder, ['fit', join(files, name), ...flags]);

function writeCase(c) {
  const names = ['x', 'y', 'ux', 'uy'].filter((name) => c[name]);
  write('case.csv', [names, ...c.x.map((_, i) => names.map((name) => c[name][i]))]);
  const matrices = Object.entries({ covX: '--cov-x', covY: '--cov-y', covXY: '--cov-xy' }).filter(
    ([key]) => c[key],
  );
  for (const [key] of matrices) write(key, c[key]);
  return ['fit', 'case.csv', ...matrices.flatMap(([key, flag]) => [flag, key])];
}

test.each(readdirSync(files).filter((name) => !/typo|unnamed/.test(name)))(
  '%s gives the known calibration',
  (name) => {
    const fit = JSON.parse(
      fitFile(name, '--json', ...(name === 'two-analytes.csv' ? ['--where', 'analyte=nitrite'] : [])).stdout,
    );
    expect([fit.degree, fit.dof]).toEqual([2, 15]);
    expectClose(
      fit.power.coefficients,
      [0.01063229166666666, 0.04910240367383513, -0.00018262992831541227],
      1e-13,
    );
  },
);

test('samples are reported under their labels', () => {
  const fit = JSON.parse(fitFile('with-unknowns.csv', '--json').stdout);
  expect(Object.keys(fit).join()).toBe(
    'degree,domain,coefficients,covariance,power,chiSquare,dof,scale,candidates,warnings,samples,advice,standards,excluded,checks,blanks,rse,rSquared',
  );
  expect(fit.samples.map(({ label, status, dof }) => [label, status, dof])).toEqual([
    ['well A', 'ok', 15],
    ['well B', 'ok', 15],
    ['=well C', 'ok', 15],
  ]);
  expectClose(
    fit.samples.map(({ value, uncertainty }) => [value, uncertainty]),
    [
      [14.860784, 0.10608],
      [28.197798, 0.121046],
      [6.028311, 0.094619],
    ],
    0,
    5e-7,
  );
});

test.each([
  ['typo.csv', 1, 'typo.csv, line 11, column "y": "0.48l" is not a number.'],
  ['four-unnamed-columns.txt', 1, 'any uncertainties with --ux and --uy'],
  ['two-analytes.csv', 0, 'splits the rows into groups'],
])('%s is not passed in silence', (name, status, message) => {
  expect(fitFile(name)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test.each(simulatedCases())('the flags state the structure of $name', (c) => {
  const flags = [
    ...(c.weights ? ['--weights', '1/x^2'] : []),
    ...(c.estimateScale ? ['--estimate-scale'] : []),
    ...(c.throughPoint ? ['--through', c.throughPoint.join()] : []),
  ];
  const { stdout, stderr } = polycal(folder, [
    ...writeCase(c),
    ...flags,
    '--degree',
    String(c.expected.degree),
    '--json',
  ]);
  const { chiSquare, power } = JSON.parse(stdout);
  expectClose(chiSquare, c.expected.chiSquare, 1e-7);
  expectClose(power.uncertainties, c.expected.powerUncertainty, 1e-6);
  expect(stderr.includes('taken as exact')).toBe(c.name === 'x-only');
});

const film = outsideCases('published').find(({ name }) => name === 'iso28038-film');
test.skipIf(!film)('the film calibration runs from CSV to a dose', () => {
  expect(polycal(folder, [...writeCase(film), '--max-degree', '8', '-o', 'film.json']).stdout).toMatch(
    /The model fits[\s\S]*Degree 4,/,
  );
  expect(polycal(folder, 'stimulus film.json 0.3905+-0.0027 --verbose').stdout).toMatch(/537\.969 +7\.066 /);
});

test('what was excluded, the units and the input stay on record, and reach the report', () => {
  fitFile('decimal-comma.csv', '--exclude', '2,S6', '-o', 'kept.json', '--report', 'direct.html');
  const { annotations, dof, degree } = JSON.parse(readFileSync(join(folder, 'kept.json'), 'utf8'));
  expect([annotations.excluded.map(({ row }) => row), annotations.stimulus.unit, dof + degree + 1]).toEqual([
    [2, 16, 17, 18],
    'µg/l',
    14,
  ]);
  const report = polycal(folder, 'report kept.json').stdout;
  expect(report).toBe(readFileSync(join(folder, 'direct.html'), 'utf8'));
  expect(report).toContain(
    createHash('sha256')
      .update(readFileSync(join(files, 'decimal-comma.csv')))
      .digest('hex'),
  );
});

test.each([
  ['exact', '0,1\n1,3\n2,5\n3,7', '1'],
  ['flat', '1,2\n2,2\n3,2\n4,2', '1'],
  ['turning', '0,4.1\n1,1\n2,0\n3,1.1\n4,4\n5,9.2', '2'],
])('%s data from a pipe get a report', (_, input, degree) => {
  expect(polycal(folder, `fit - --degree ${degree} --report piped.html`, input).status).toBe(0);
  expect(readFileSync(join(folder, 'piped.html'), 'utf8')).not.toMatch(/NaN|undefined|Infinity/);
});

test('a labelled covariance follows its labels, past an exclusion', () => {
  const order = ['d', 'b', 'a', 'c'];
  const u = { a: 1, b: 2, c: 3, d: 4 };
  write('labelled.csv', [
    ['name', 'x', 'y', 'w'],
    ['a', 1, 10, 1],
    ['b', 2, 23, 2],
    ['c', 3, 29, 3],
    ['d', 4, 44, 4],
  ]);
  write('v.csv', [['', ...order], ...order.map((p) => [p, ...order.map((q) => (p === q ? u[p] ** 2 : 0))])]);
  const [byMatrix, byColumn] = ['--cov-y v.csv', '--uy w'].map((flag) =>
    JSON.parse(polycal(folder, `fit labelled.csv ${flag} --exclude b --json`).stdout),
  );
  expect(byMatrix.covariance).toEqual(byColumn.covariance);
});

test('replicate columns share the error of their stimulus', () => {
  const covarianceOf = (input, flags) =>
    JSON.parse(polycal(folder, `fit - --ux 0.1 ${flags} --degree 1 --json`, input).stdout).covariance;
  const means = covarianceOf('x,y\n1,2\n2,4.2\n3,5.9', `--uy ${0.1 / Math.SQRT2}`);
  expectClose(
    covarianceOf('x,y1,y2\n1,1.9,2.1\n2,4.1,4.3\n3,5.9,5.9', '--uy 0.1'),
    means,
    0,
    1e-7 * means[0][0],
  );
});

const LINE = 'x,y\n1,9.9\n2,20.2\n3,30\n4,39.8\n5,50.1\n,40\n';
const sampleOf = (flags) =>
  JSON.parse(polycal(folder, `fit - --degree 1 ${flags} --json`, LINE).stdout).samples[0];

test('shared errors add their squares to a result', () => {
  expectClose(
    sampleOf('--shared-ux 0.02 --shared-ux 1% --shared-uy 0.3').uncertainty ** 2,
    (0.1 / 3) * 0.013 + 0.02 ** 2 + 0.04 ** 2 + 0.03 ** 2,
    1e-12,
  );
});

test('a sample with no uncertainty says so beside its number, and --u gives it one that is never scaled', () => {
  expect(polycal(folder, 'fit - --uy 0.2', LINE)).toMatchObject({
    stdout: expect.stringContaining('(curve only)'),
    stderr: expect.stringContaining('--u.'),
  });
  expectClose(sampleOf('--uy 0.2 --u 0.2').uncertainty, 0.02 * Math.sqrt(1.3), 1e-12);
  expectClose(sampleOf('--uy 0.01 --estimate-scale --u 0.2').uncertainty, Math.sqrt(0.04 + 0.01) / 10, 1e-12);
});

test('a cautious fit says what it found, and takes a percentage of the fitted response', () => {
  expect(polycal(folder, 'fit - --cautious --limits --verbose', LINE).stdout).toMatch(
    /What the cautious fit found[\s\S]*Quantification/,
  );
  const spread = 'x,y\n1,0.9\n1,1.1\n2,1.8\n2,2.2\n5,4.5\n5,5.5';
  expectClose(
    JSON.parse(polycal(folder, 'fit - --cautious --uy 10% --json', spread).stdout).power.coefficients[1],
    1,
    1e-12,
  );
});
