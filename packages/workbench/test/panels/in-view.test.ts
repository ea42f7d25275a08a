import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { polycal } from '../../../../tools/testing/run.ts';
import {
  cell,
  describeInBrowser,
  downloadText,
  field,
  fileWith,
  folder,
  fromRoot,
  open,
  page,
  pasteTable,
  poll,
  press,
  rowsOf,
  status,
  unfold,
} from '../browser.ts';

const isInView = (locator) =>
  locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const frame = element.closest('.scroll, .sheet')?.getBoundingClientRect().right ?? innerWidth;
    return (
      left >= 0 &&
      right <= frame + 1 &&
      (element.closest('table') !== null || (top >= 0 && bottom <= innerHeight))
    );
  });

async function openRun(change = (text) => text) {
  await open(fileWith('batch.csv', change(readFileSync(fromRoot('examples/run/batch.csv'), 'utf8'))));
  await poll(status).toContain('A new table');
  await open(fromRoot('examples/run/method.json'));
  await field('Analytes').waitFor();
}

describeInBrowser("the uncertainty of a sample's reading", () => {
  test.each(['0.02', '3%'])('%s holds for typed readings as for the samples', async (u) => {
    await unfold('Uncertainties');
    await field("Uncertainty of a sample's reading").fill(u);
    await field('Readings').fill('well A\t0.512\nown\t0.512 +- 0.001');
    await field('Converted readings').waitFor();
    const [[sample], [typed, own]] = [await rowsOf('Samples'), await rowsOf('Converted readings')];
    expect(typed).toEqual(sample);
    expect(own[2]).not.toBe(sample[2]);
  });

  test('holds for the corrections', async () => {
    await open(fromRoot('examples/gauge/2026.csv'));
    await field('Corrections').waitFor();
    await unfold('Uncertainties');
    await field("Uncertainty of a sample's reading").fill('0.05');
    await poll(async () => (await rowsOf('Corrections'))[5][3]).toBe('0.098');
  });
});

describeInBrowser('a run', () => {
  test('marks the failed samples and the warnings of an analyte that is not on show', async () => {
    await openRun((text) => text.replace(/(Plasma 1,\w+,theobromine,,)\d+/, '$199999999'));
    const [first, second] = await rowsOf('Analytes');
    expect([first[2], second[2]]).toEqual(['✓ accepted', '! accepted; 1 sample fails']);
    expect(await status()).toContain('Other analytes that need a look: 1.');
  });

  test('shows a rejected analyte in another colour', async () => {
    await openRun((text) => text.replace(/(QC \w+,QC,theobromine,\d+,)/g, '$11'));
    const colours = await field('Analytes')
      .locator('tbody tr')
      .evaluateAll((rows) => rows.map((row) => getComputedStyle(row).backgroundColor));
    expect(new Set(colours).size).toBe(2);
    expect((await rowsOf('Analytes'))[1][2]).toMatch(/^✕ rejected/);
  });

  test('has its verdicts, deviations and statuses within their tables at 1280 px', async () => {
    await openRun();
    await unfold('Formula and limits');
    await field('Formula').fill('amount (µg/L) = 2*x');
    await field('Limits of a result').fill('0,100');
    await field('Samples').getByText('Conformity').waitFor();
    for (const label of ['Analytes', 'Data', 'Checks', 'Samples'])
      expect([label, await isInView(field(label).locator('thead th').last())]).toEqual([label, true]);
    expect(await isInView(field('Samples').getByText('Conformity'))).toBe(true);
  });
});

describeInBrowser('in view', () => {
  test.each([1280, 360])('is the reason for an exclusion, at %d px', async (width) => {
    await page.setViewportSize({ width, height: 700 });
    await pasteTable();
    await page.locator('.residuals [aria-label="Row 17"]').click();
    expect(await isInView(field('Why row 17 is left out'))).toBe(true);
  });

  test('is only what is true of the results', async () => {
    await field('Readings').fill('0.5\n0.6');
    await press('Copy of the readings');
    await page.getByText('Copied 2 results').waitFor();
    await field('Readings').fill('0.7');
    await poll(() => page.getByText('Copied').count()).toBe(0);
  });

  test("are a reopened calibration's own choices, which can be changed", async () => {
    const table = 'x;y\n1;2,1\n2;3,9\n3;6,2\n4;7,7\n;9,5\n';
    polycal(folder, 'fit - --coverage 0.99 --extrapolate --decimal comma -o kept.json', table);
    await open(join(folder, 'kept.json'));
    await page.getByText('This is a saved calibration').waitFor();
    const shown = async () => [
      await field('Coverage probability').inputValue(),
      await field('Extrapolate').isChecked(),
      await field('Decimal mark').inputValue(),
    ];
    expect(await shown()).toEqual(['0.99', true, 'comma']);
    await field('Readings').fill('4,125');
    await poll(async () => (await rowsOf('Converted readings'))[0]?.[1]).toBe('4.125');
    expect(await downloadText('CSV of the readings')).toContain(';4,125;');
    await field('Extrapolate').uncheck();
    await poll(async () => (await rowsOf('Samples'))[0].at(-1)).toMatch(/^out-of-range/);
    await press('Edit a copy');
    await page.getByText('Its curve is that of the original').waitFor();
    expect(await shown()).toEqual(['0.99', false, 'comma']);
    expect(await cell('D2').textContent()).toBe('2,1');
  });
});
