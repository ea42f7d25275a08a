import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { polycal } from '../../../../tools/testing/run.ts';
import {
  cell,
  describeInBrowser,
  download,
  downloadText,
  field,
  folder,
  fromRoot,
  open,
  page,
  paste,
  pasteTable,
  poll,
  press,
  rowsOf,
  savedCalibration,
  status,
  unfold,
} from '../browser.ts';

const GAUGE = fromRoot('examples/gauge/2026.csv');
const printed = (args) => polycal(folder, args).stdout;
/** The cells of a table as the command prints them, with its runs of spaces as one. */
const inWords = (rows) => rows.map((cells) => cells.filter(Boolean).join(' '));
const linesOf = (text) => text.split('\n').map((line) => line.trim().replace(/ +/g, ' '));

async function openGauge() {
  await open(GAUGE);
  await field('Corrections').waitFor();
}

describeInBrowser('what a curve is used for', () => {
  test('is out of the way until it applies', async () => {
    expect(
      await page.locator('table:visible').evaluateAll((tables) => tables.map((table) => table.ariaLabel)),
    ).toEqual(['Data', 'Samples']);
  });

  test("the budget of a chosen result has the command's named sources and formula", async () => {
    const table =
      'Name\tx\ty\tMass\tu(Mass)\na\t1\t2.1\nb\t2\t3.9\nc\t3\t6.2\nd\t4\t7.7\nsoil\t\t5\t0.5\t0.01\n';
    const flags = [
      '--shared-ux',
      'stock=1%:rect',
      '--formula',
      'lead (mg/kg) = f*x/Mass',
      '--given',
      'f=1+-0.1',
      '--spec',
      ',9',
    ];
    const expected = linesOf(polycal(folder, ['fit', '-', ...flags, '--budget'], table).stdout);
    await paste(table);
    await unfold('Uncertainties');
    await unfold('Formula and limits');
    for (const [k, label] of [
      'Shared error of the stimuli',
      'Formula',
      'Given quantities',
      'Limits of a result',
    ].entries())
      await field(label).fill(flags[2 * k + 1]);
    await press('soil');
    const rows = await rowsOf('Budget of soil');
    expect(rows.map(([source]) => source)).toEqual(expect.arrayContaining(['stock', 'f', 'Mass']));
    expect(expected).toEqual(expect.arrayContaining(inWords(rows)));
    expect(await status()).toContain('Against the specification, at most 9: 1 pass.');
    await field('Readings').fill('5');
    await page.getByText(/without the formula, and are not judged: it needs Mass/).waitFor();
  });

  test('typed readings get a formula and limits that need no column', async () => {
    await unfold('Formula and limits');
    await field('Formula').fill('10*x');
    await field('Limits of a result').fill('0,50');
    await field('Readings').fill('well A\t0.512');
    await field('Converted readings').waitFor();
    expect((await rowsOf('Converted readings'))[0]).toEqual((await rowsOf('Samples'))[0]);
    expect((await rowsOf('Samples'))[0]).toContain('fail');
  });

  test('a calibration that was defined by its coefficients opens, and converts', async () => {
    polycal(folder, 'define --coefficients 100,0.4 --domain 0,200 --shared-ux 0.01 -o defined.json');
    await open(join(folder, 'defined.json'));
    await poll(status).toContain('defined by its coefficients');
    await field('Readings').fill('120 +- 0');
    await poll(async () => (await rowsOf('Converted readings'))[0]?.[2]).toBe('50.000 ± 0.010');
  });

  test('a reference converts the stimuli, and is listed', async () => {
    polycal(folder, ['fit', GAUGE, '-o', 'master.json']);
    const table = 'x\ty\n1\t2.1\n2\t3.9\n3\t6.2\n4\t7.7\n';
    polycal(folder, 'fit - --reference master.json -o linked.json', table);
    await paste(table);
    await page.getByLabel('Calibration of the reference').setInputFiles(GAUGE);
    await poll(status).toContain('Nothing has changed');
    await page.getByLabel('Calibration of the reference').setInputFiles(join(folder, 'master.json'));
    await poll(async () => (await rowsOf('References'))[0]?.[1]).toBe('master.json');
    expectClose(
      (await savedCalibration()).covariance,
      JSON.parse(readFileSync(join(folder, 'linked.json'), 'utf8')).covariance,
      1e-8,
    );
  });

  test("the corrections have the command's rows and verdict", async () => {
    polycal(folder, ['fit', GAUGE, '-o', 'gauge.json']);
    const command = 'corrections gauge.json --from 1 --to 9 --step 0.5 --tolerance 0.02 --rule simple';
    await openGauge();
    const typed = {
      'First row': '1',
      'Last row': '9',
      'Step between rows': '0,5',
      'Tolerance of the instrument': '0,02',
    };
    for (const [label, text] of Object.entries(typed)) await field(label).fill(text);
    await field('Rule for the tolerance').selectOption('simple');
    await page.getByText(/rule is simple/).waitFor();
    const rows = await rowsOf('Corrections');
    expect(rows.length).toBe(17);
    expect(linesOf(printed(command))).toEqual(expect.arrayContaining(inWords(rows)));
    expect(await status()).toContain(printed(command).split('\n')[0]);
    expect((await downloadText('CSV of the corrections')).split('\n').length).toBe(19);
  });

  test('a tolerance for quantities in different units is refused, and can be removed', async () => {
    await paste('x (kg)\ty (mV)\n1\t2.1\n2\t3.9\n3\t6.2\n4\t7.7\n');
    await unfold('Corrections and tolerance');
    await field('Tolerance of the instrument').fill('0.1');
    await poll(status).toContain('different units');
    await field('Tolerance of the instrument').fill('');
    await page.locator('.curve svg').waitFor();
  });

  test("a history has the command's changes and due date, and goes with its table", async () => {
    const years = [2023, 2024, 2026];
    for (const year of years)
      polycal(folder, [
        'fit',
        fromRoot(`examples/gauge/${year}.csv`),
        '--record',
        `date=${year}-03-01`,
        '-o',
        `${year}.json`,
      ]);
    const expected = printed('compare 2023.json 2024.json 2026.json --tolerance 0.02');
    await openGauge();
    await unfold('Compare with');
    await page
      .getByLabel('Add earlier calibrations')
      .setInputFiles(years.slice(0, 2).map((year) => join(folder, `${year}.json`)));
    await page.getByRole('alert').getByText(/date/).waitFor();
    await unfold('For the record');
    await field('Date').fill('2026-03-01');
    await field('Tolerance of the change').fill('0.02');
    await page.getByText(expected.match(/The next calibration is due by .*/)[0]).waitFor();
    expect(linesOf(expected)).toEqual(expect.arrayContaining(inWords(await rowsOf('Changes'))));
    expect(await downloadText('Report of the comparison')).toContain('History at');
    await pasteTable();
    expect(await page.getByText('2023.json').count()).toBe(0);
  });

  test('a certificate goes out, comes back in, and keeps its facts through a correction', async () => {
    await openGauge();
    await field('Step between rows').fill('2');
    await unfold('Digital certificate');
    await page.getByLabel('Template').setInputFiles(GAUGE);
    await poll(status).toContain('It is not a digital calibration certificate.');
    await page.getByLabel('Template').setInputFiles(fromRoot('examples/gauge/template.xml'));
    const path = await download('Certificate');
    polycal(
      folder,
      `export ${await download('Calibration')} --to dcc --step 2 -o own.xml --template`
        .split(' ')
        .concat(fromRoot('examples/gauge/template.xml')),
    );
    const pointsIn = (file) =>
      JSON.parse(printed(['fit', file, '--json'])).standards.map(({ x, y }) => [x, y]);
    expectClose(pointsIn(path), pointsIn('own.xml'), 1e-9);
    await open(path);
    await poll(status).toContain('A new table');
    const { facts } = (await savedCalibration()).annotations;
    await cell('A1').click();
    await press('Insert a line');
    await page.getByText(/\(edited\)/).waitFor();
    expect(facts.length).toBeGreaterThan(0);
    expect((await savedCalibration()).annotations.facts).toEqual(facts);
  });

  test("the exports are the command's", async () => {
    await openGauge();
    await unfold('C for a small processor');
    await field('Prefix of the names').fill('gauge');
    await field('Give the nearest end when out of range').check();
    await field('Integers: the stimulus times').fill('100000');
    await field('Integers: the reading times').fill('10000');
    const saved = await download('Calibration');
    const exported = (flags) => printed(['export', saved, ...flags.split(' ')]);
    const named = '--prefix gauge --clamp';
    expect(await downloadText('C')).toBe(exported(`--to c ${named}`));
    expect(await downloadText('C with floats')).toBe(exported(`--to c-float ${named}`));
    expect(await downloadText('C with integers')).toBe(
      exported(`--to c-int ${named} --scale 100000 --reading-scale 10000`),
    );
    expect(await downloadText('Coefficients')).toBe(`\ufeff${exported('--to csv')}`);
    await field('Prefix of the names').fill('no such name');
    await press('C with floats');
    await page
      .getByRole('alert')
      .getByText(/prefix/)
      .waitFor();
  });
});
