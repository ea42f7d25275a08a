import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { polycal } from '../../../../tools/testing/run.ts';
import {
  cell,
  commandEquation,
  describeInBrowser,
  equation,
  field,
  folder,
  fromRoot,
  open,
  page,
  paste,
  pasteTable,
  poll,
  press,
  TABLE,
} from '../browser.ts';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** What axe-core rates serious or critical. */
async function seriousFaults() {
  await page.evaluate(AXE);
  const { violations, passes } = await page.evaluate(() => globalThis.axe.run({ preload: false }));
  expect(passes.length).toBeGreaterThan(10);
  return violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}

describeInBrowser('for everyone', () => {
  test.each(['light', 'dark'])('axe-core finds nothing serious in the %s page', async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    await open(fromRoot('examples/run/batch.csv'));
    await press('Take this advice');
    await field('Accept the run within').fill('5%');
    await field('Use row 3').uncheck();
    await field('Readings').fill('9000\n1e9');
    for (const summary of await page.locator('summary').all()) await summary.click();
    expect(await seriousFaults()).toEqual([]);
    const paper = await page.locator('.curve svg').evaluate((svg) => getComputedStyle(svg).backgroundColor);
    expect(paper === 'rgb(255, 255, 255)').toBe(colorScheme === 'light');
    await paste(TABLE.replace('0.481', '0.48l'));
    await page.getByRole('alert').waitFor();
    expect(await seriousFaults()).toEqual([]);
  });

  test('nor in what is folded away, in a budget or in a question', async () => {
    polycal(folder, ['fit', fromRoot('examples/gauge/2025.csv'), '-o', 'old.json']);
    await open(fromRoot('examples/gauge/2026.csv'));
    await field('Tolerance of the instrument').fill('0.02');
    await field('Readings').fill('a\t5');
    await press('a');
    for (const summary of await page.locator('details:not([open]) > summary').elementHandles())
      await summary.click();
    await page.getByLabel('Add earlier calibrations').setInputFiles(join(folder, 'old.json'));
    await field('Changes').waitFor();
    expect(await seriousFaults()).toEqual([]);
    await paste('1\t1\n2\t2\n3\t3');
    await page.getByRole('dialog').waitFor();
    expect(await seriousFaults()).toEqual([]);
  });

  test.each([
    ['indicator/comparison.csv', []],
    ['run/batch.csv', ['--method', fromRoot('examples/run/method.json')]],
  ])('nor in the report of %s', async (name, flags) => {
    polycal(folder, [
      'fit',
      fromRoot(`examples/${name}`),
      ...flags,
      '--record',
      'serial=1',
      '--report',
      'r.html',
    ]);
    await page.goto(pathToFileURL(join(folder, 'r.html')).href);
    expect(await seriousFaults()).toEqual([]);
  });

  test('the model, the columns and the exclusions can be changed from the keyboard', async () => {
    await pasteTable();
    await field('Degree').press('3');
    await field('Role of y').press('ArrowUp');
    await field('Data').focus();
    for (const key of ['ArrowDown', 'ArrowDown', 'Space', 'End', 'Tab']) await page.keyboard.press(key);
    await poll(equation).toBe(commandEquation('--degree 3 --exclude 2 --x y --y x'));
    expect(await page.evaluate(() => document.activeElement.getAttribute('role'))).not.toBe('grid');
  });

  test('an equation in a report never breaks inside a number', async () => {
    polycal(folder, [
      'fit',
      fromRoot('examples/thermometer/standards.csv'),
      '--degree',
      '4',
      '--report',
      'r.html',
    ]);
    await page.goto(pathToFileURL(join(folder, 'r.html')).href);
    const broken = await page.locator('.equation').evaluate((paragraph) => {
      const texts = [...paragraph.querySelectorAll('code, span')]
        .flatMap((each) => [...each.childNodes])
        .filter(({ data }) => data);
      const found = [];
      for (let width = 220; width < 700; width += 7) {
        paragraph.style.width = `${width}px`;
        for (const text of texts)
          for (const { 0: word, index } of text.data.matchAll(/\S+/g)) {
            const range = new Range();
            range.setStart(text, index);
            range.setEnd(text, index + word.length);
            if (range.getClientRects().length > 1) found.push(word);
          }
      }
      return found;
    });
    expect(await page.locator('.equation').textContent()).toMatch(/\de-\d/);
    expect(broken).toEqual([]);
  });

  test('a plot saved alone is well-formed SVG', async () => {
    writeFileSync(join(folder, 'odd.csv'), TABLE.replace('x\ty', 'a<b & "c"\ty'));
    polycal(folder, 'fit odd.csv -o odd.json');
    const svg = polycal(folder, 'report odd.json --plot curve').stdout;
    expect(
      await page.evaluate(
        (text) =>
          new DOMParser()
            .parseFromString(text, 'image/svg+xml')
            .querySelector('parsererror, [aria-label="x-axis label"]').textContent,
        svg,
      ),
    ).toBe('a<b & "c"');
  });
});

describeInBrowser(
  'on a phone',
  () => {
    test('nothing overflows, the status stays in view, and markup in a header is only text', async () => {
      await paste(TABLE.replace('x\ty', '"<img src=x>\u00a0&"\ty'));
      await poll(() => page.locator('.curve [aria-label="x-axis label"]').textContent()).toContain(
        '<img src=x>',
      );
      await field('Readings').fill('0.7');
      await page.getByRole('button', { name: 'Method' }).scrollIntoViewIfNeeded();
      expect(
        await page.evaluate(() => [document.images.length, document.documentElement.scrollWidth]),
      ).toEqual([0, 360]);
      const { y, height } = await page.getByRole('status').boundingBox();
      expect([y >= 0, y + height < 200]).toEqual([true, true]);
    });

    test('a second tap edits a cell', async () => {
      await paste('x\ty\n1\t2\n2\t3.9\n3\t6.2\n4\t7.7\n');
      await page.getByText('4 rows').waitFor();
      await cell('B2').tap();
      await cell('B2').tap();
      await field('Cell B2').fill('2.2');
      await page.keyboard.press('Enter');
      await poll(equation).toBe(commandEquation('', 'x,y\n1,2.2\n2,3.9\n3,6.2\n4,7.7'));
    });
  },
  { viewport: { width: 360, height: 700 }, hasTouch: true },
);
