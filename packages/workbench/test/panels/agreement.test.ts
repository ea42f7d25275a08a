import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { polycal } from '../../../../tools/testing/run.ts';
import {
  describeInBrowser,
  downloadText,
  folder,
  fromRoot,
  open,
  page,
  poll,
  press,
  rowsOf,
  status,
} from '../browser.ts';

const numbersOf = ({ coefficients, covariance, dof, annotations }) => [
  coefficients,
  covariance,
  dof,
  (annotations.samples ?? []).map(({ readings }) => readings),
];

/** Engines differ in the last bit of a logarithm, so numbers are compared, and not ids. */
function expectSame(found, expected) {
  expectClose(numbersOf(found), numbersOf(expected), 1e-8);
  expect(found.warnings.map(({ code }) => code)).toEqual(expected.warnings.map(({ code }) => code));
  expect(found.annotations.acceptance?.passed).toBe(expected.annotations.acceptance?.passed);
}

const RUN = {
  where: 'Analyte=caffeine',
  'internal-standard': 'IS Area',
  dilution: 'Dilution',
  weights: '1/x^2',
  accept: 'ich-m10',
};
const EXAMPLES = [
  ['assay/standards.csv', { limits: true, exclude: '3', 'exclude-reason': 'spilt' }],
  ['chain/comparison.csv', { 'shared-ux': 'bath=0.008:rect' }],
  ['elisa/plate.csv', { 'transform-x': 'log10', 'transform-y': 'log10' }],
  ['gas/standards.csv', { 'cov-x': 'covariance.csv' }],
  ['gauge/2026.csv', { tolerance: '0.02' }],
  ['indicator/comparison.csv', { 'shared-ux': '0.01' }],
  ['load-cell/rotations.csv', { occasion: 'Position' }],
  ['qpcr/plate.csv', { 'transform-x': 'log10' }],
  ['run/batch.csv', RUN],
  ['sensors/line.csv', { where: 'Serial=S002' }],
  ['standard-addition/spikes.csv', { degree: 1 }],
  [
    'thermistor/baths.csv',
    { 'transform-x': 'ln', 'transform-y': 'reciprocal-kelvin', powers: '0,1,3', uy: '0.005' },
  ],
  ['thermometer/standards.csv', { 'estimate-scale': true }],
  ['wide-range/standards.csv', { cautious: true }],
];

describeInBrowser('the page and the command', () => {
  test.each([
    ['a percentage', 'x,y', '', ['--uy', '5%']],
    [
      'an expanded percentage beside a column',
      'x,y,sd x',
      ',0.1',
      ['--uy', '10%', '--k', '2', '--ux', 'sd x'],
    ],
    ['a column of percentages', 'x,y,u(y) %', ',5', []],
  ])('a copy of a cautious fit with %s gives its results', async (_, header, more, flags) => {
    const rows = ['1,1.2', '5,4.4', '10,11.1', '20,18.3', '50,54', '100,93', ',49'].map((row) => row + more);
    polycal(folder, ['fit', '-', '--cautious', ...flags, '-o', 'command.json'], [header, ...rows].join('\n'));
    const expected = JSON.parse(readFileSync(join(folder, 'command.json'), 'utf8'));
    await open(join(folder, 'command.json'));
    await page.getByText('This is a saved calibration').waitFor();
    const [[, ...result]] = await rowsOf('Samples');
    await press('Edit a copy');
    await page.getByText(/Its curve/).waitFor();
    expectSame(JSON.parse(await downloadText('Calibration')), expected);
    expect((await rowsOf('Samples'))[0].slice(1)).toEqual(result);
  });

  test('every example is among those compared', () => {
    const withData = readdirSync(fromRoot('examples')).filter(
      (name) => !existsSync(fromRoot(`examples/${name}/package.json`)),
    );
    expect(EXAMPLES.map(([path]) => path.split('/')[0])).toEqual(withData);
  });

  test('agree on a digital certificate, with its facts', async () => {
    polycal(folder, ['fit', fromRoot('examples/gauge/2022.csv'), '-o', 'gauge.json']);
    polycal(folder, [
      ...'export gauge.json --to dcc -o gauge.xml --template'.split(' '),
      fromRoot('examples/gauge/template.xml'),
    ]);
    polycal(folder, 'fit gauge.xml -o certified.json');
    const expected = JSON.parse(readFileSync(join(folder, 'certified.json'), 'utf8'));
    await open(join(folder, 'gauge.xml'));
    await poll(status).toContain('A new table');
    const found = JSON.parse(await downloadText('Calibration'));
    expectClose(found.covariance, expected.covariance, 1e-8);
    expect([found.annotations.facts, found.data.y]).toEqual([expected.annotations.facts, expected.data.y]);
  });

  test.each(EXAMPLES)(
    'agree on %s, as does the copy that is made of its saved file',
    async (name, method) => {
      const [path, matrix] = [name, 'gas/covariance.csv'].map((each) => fromRoot(`examples/${each}`));
      writeFileSync(join(folder, 'covariance.csv'), readFileSync(matrix));
      writeFileSync(join(folder, 'given.json'), JSON.stringify(method));
      polycal(folder, ['fit', path, '--method', 'given.json', '-o', 'command.json']);
      const expected = JSON.parse(readFileSync(join(folder, 'command.json'), 'utf8'));

      await open(path);
      await poll(status).toContain('A new table');
      await open(join(folder, 'given.json'));
      await poll(status).toContain('now applies');
      if (method['cov-x']) await page.getByLabel('Covariance of the stimuli').setInputFiles(matrix);
      await poll(
        async () => JSON.parse(await downloadText('Calibration')).annotations.provenance.files.length,
      ).toBeGreaterThan(1);
      expectSame(JSON.parse(await downloadText('Calibration')), expected);
      const samples = await rowsOf('Samples');

      await open(join(folder, 'command.json'));
      await page.getByText('This is a saved calibration').waitFor();
      expect(await rowsOf('Samples')).toEqual(samples);
      await press('Edit a copy');
      await page.getByText(/Its curve/).waitFor();
      const copy = JSON.parse(await downloadText('Calibration'));
      expectSame(copy, expected);
      expect(await rowsOf('Samples')).toEqual(samples);
      expect(copy.annotations.excluded.map(({ reason }) => reason)).toEqual(
        expected.annotations.excluded.map(({ reason }) => reason),
      );
      expect(copy.annotations.internalStandard).toEqual(expected.annotations.internalStandard);
    },
  );
});
