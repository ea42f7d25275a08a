import { readFileSync } from 'node:fs';
import { readTable } from '@polycal/table';
import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { polycal } from '../../../../tools/testing/run.ts';
import {
  commandEquation,
  describeInBrowser,
  download,
  downloadText,
  field,
  folder,
  page,
  paste,
  pasteTable,
  poll,
  press,
  rowsOf,
  unfold,
} from '../browser.ts';

const fromCommand = (...readings) =>
  JSON.parse(polycal(folder, ['stimulus', 'c.json', ...readings, '--json']).stdout);

describeInBrowser('results', () => {
  test('an empty line among 200 readings keeps its place, on the page and in the copy', async () => {
    await pasteTable();
    commandEquation('-o c.json');
    const readings = Array.from({ length: 200 }, (_, i) => (i === 50 ? '' : (0.3 + i / 400).toFixed(4)));
    await field('Readings').fill(readings.join('\n'));
    await poll(async () => (await rowsOf('Converted readings')).map(([label]) => label)).toEqual(readings);
    await press('Copy of the readings');
    await page.getByText('Copied 200 results').waitFor();
    const lines = (await page.evaluate(() => navigator.clipboard.readText())).split('\n').slice(1, -1);
    const values = lines.map((line) => line.split('\t')[3]);
    expect([values.length, values[50]]).toEqual([200, '']);
    expectClose(Number(values[199]), fromCommand(readings[199])[0].value, 1e-12);
  });

  test('labels are kept and numbers are numbers, in CSV, in a workbook and in the report', async () => {
    await pasteTable();
    commandEquation('-o c.json');
    await field('Readings').fill('007\t0,7\n=A1\t0.8 +- 0.01');
    const expected = fromCommand('0.7', '0.8+-0.01');
    const { rows } = await readTable(readFileSync(await download('xlsx of the readings')));
    expect(rows.map(({ cells }) => cells.slice(0, 2))).toEqual([
      ['007', 0.7],
      ['=A1', 0.8],
    ]);
    expectClose(
      rows.map(({ cells }) => cells.slice(3, 5)),
      expected.map(({ value, uncertainty }) => [value, uncertainty]),
      1e-12,
    );
    expect(await downloadText('CSV of the readings')).toMatch(/\n007,0.7,.*\n'=A1,0.8,/);
    expect(await downloadText('Report')).toMatch(/Further readings[\s\S]*>007<[\s\S]*>=A1</);
  });

  test("a reading and a sample get the command's warnings", async () => {
    const table = 'x\ty\n0\t0.01\n1\t0.32\n2\t0.63\n3\t0.80\n4\t0.95\n5\t0.99\n?\t0.985';
    polycal(folder, 'fit - --degree 2 -o flat.json', table);
    const { stdout, stderr } = polycal(folder, 'stimulus flat.json 0.985 --verbose');
    const [reading, , , result, interval, expanded, k, dof] = stdout.split('\n')[1].trim().split(/ {2,}/);
    await paste(table);
    await field('Degree').selectOption('2');
    await field('Readings').fill('0.985');
    for (const label of ['Converted readings', 'Samples'])
      await poll(async () => (await rowsOf(label))[0]?.slice(1)).toEqual([
        reading,
        result,
        expanded,
        k,
        interval,
        dof,
        'ok; slope uncertain',
      ]);
    expect(await page.getByText(stderr.match(/The slope at.*\(SLOPE_UNCERTAIN\)/)[0]).count()).toBe(2);
    expect(await page.getByText('is one standard uncertainty').count()).toBe(2);
  });

  test('the facts, the reason for an exclusion and the coverage reach the report', async () => {
    await pasteTable();
    await page.locator('.residuals [aria-label="Row 17"]').click();
    await field('Why row 17 is left out').pressSequentially('a bubble');
    await unfold('For the record');
    await field('Serial').pressSequentially('A 1042');
    await field('Coverage probability').fill('99%');
    await field('Readings').fill('0.7');
    await page.getByText('99 % interval').waitFor();
    expect(await downloadText('Report')).toMatch(/A 1042[\s\S]*99 % interval[\s\S]*a bubble/);
    commandEquation('--exclude 17 -o excluded.json');
    expect(await downloadText('C')).toBe(polycal(folder, 'export excluded.json --to c').stdout);
  });
});
