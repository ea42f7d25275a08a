import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { expect, test } from 'vitest';
import { polycal } from '../../../../tools/testing/run.ts';
import {
  cell,
  commandEquation,
  describeInBrowser,
  download,
  downloadText,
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
  rowsOf,
  status,
  TABLE,
  workbookWith,
} from '../browser.ts';

describeInBrowser('the grid', () => {
  test('a table is typed from nothing, with Tab and Enter', async () => {
    await press('Clear');
    await cell('A1').click();
    const typed = 'conc\tarea\n1\t2.1\n2\t3.9\n3\t6.2\n4\t7.7\n';
    for (const key of typed) await page.keyboard.press({ '\t': 'Tab', '\n': 'Enter' }[key] ?? key);
    await poll(equation).toBe(commandEquation('', typed));
    await page.getByText('4 rows; readings of standards: 4').waitFor();
  });

  test('a typo in a dropped file is shown on its line, with no stale result, and can be corrected', async () => {
    const text = TABLE.replaceAll('\t', ',').replace('0.481', '0.48l');
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], 'typo.csv'));
      return transfer;
    }, text);
    await page.dispatchEvent('main', 'drop', { dataTransfer });
    await poll(() => page.locator('tr.faulty').allTextContents()).toEqual([expect.stringContaining('0.48l')]);
    expect(await page.locator('svg, code').count()).toBe(0);
    await page.getByText('0.48l', { exact: true }).dblclick();
    for (const key of ['End', 'Backspace', '1', 'Enter']) await page.keyboard.press(key);
    await poll(equation).toBe(commandEquation());
    const saved = JSON.parse(await downloadText('Calibration'));
    const table = await download('Table');
    polycal(folder, ['fit', table, ...saved.annotations.provenance.options, '-o', 'again.json']);
    const again = JSON.parse(readFileSync(join(folder, 'again.json'), 'utf8'));
    expect([again.id, again.annotations.provenance.files]).toEqual([
      saved.id,
      saved.annotations.provenance.files,
    ]);
  });

  test('a range is selected, cut and pasted, and Escape drops an edit', async () => {
    await pasteTable();
    await cell('A2').click();
    for (const key of ['Shift+ArrowRight', 'Shift+ArrowDown', 'ControlOrMeta+X'])
      await page.keyboard.press(key);
    const [header, first, second, ...rest] = TABLE.split('\n');
    await poll(equation).toBe(commandEquation('', [header, ...rest].join('\n')));
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${first}\n${second}\n`);
    for (const key of ['ControlOrMeta+V', '7', 'Escape']) await page.keyboard.press(key);
    await poll(equation).toBe(commandEquation());
  });

  test('an exclusion stays with its standard when a line above it is deleted', async () => {
    await pasteTable();
    await field('Use row 5').uncheck();
    await cell('A2').click();
    await press('Delete line 2');
    await poll(equation).toBe(commandEquation('--exclude 4', TABLE.split('\n').toSpliced(1, 1).join('\n')));
  });

  test('read-back and deviation stand beside each standard, and a change of degree is announced', async () => {
    await paste('x\ty\n1\t2.1\n2\t3.9\n3\t5.9\n4\t8.1\n');
    await field('Degree').selectOption('1');
    await poll(async () => (await rowsOf('Data'))[1].slice(-2)).toEqual(['1.050', '+5.00']);
    await field('Degree').selectOption('2');
    await poll(status).toContain('The degree changed from 1 to 2.');
  });

  test('a long table is scrolled to its end by keyboard', async () => {
    await paste(`x\ty\n${Array.from({ length: 3000 }, (_, i) => `${i}\t${2 * i + (i % 3)}\n`).join('')}`);
    await page.getByText('3000 rows').waitFor();
    await cell('A2').click();
    for (const key of ['ControlOrMeta+ArrowDown', 'ArrowUp', 'Space']) await page.keyboard.press(key);
    await poll(() => page.locator('tr.excluded .cell').allTextContents()).toEqual(['2999', '6000', '']);
  });

  test('the sheets of a workbook are listed, and each keeps its corrections', async () => {
    const rowsWith = (y) => [['x', 'y'], ...y.map((each, i) => [i + 1, each])];
    const path = workbookWith('two.xlsx', {
      One: rowsWith([2.1, 3.9, 6.2, 7.7]),
      Two: rowsWith([5, 9, 16, 20]),
    });
    await open(path);
    const ofSheet = (name) => polycal(folder, ['fit', path, '--sheet', name]).stdout.match(/y = .*/)[0];
    await poll(equation).toBe(ofSheet('One'));
    await cell('B2').click();
    await page.keyboard.type('2.5\n');
    const corrected = commandEquation('', 'x,y\n1,2.5\n2,3.9\n3,6.2\n4,7.7');
    await poll(equation).toBe(corrected);
    await page.getByLabel('Sheet, of').selectOption('Two');
    await poll(equation).toBe(ofSheet('Two'));
    await page.getByLabel('Sheet, of').selectOption('One');
    await poll(equation).toBe(corrected);
  });

  test('the tables of a file are listed', async () => {
    const path = fromRoot('tools/reference/exports/tables/block-per-compound.txt');
    await open(path);
    await page.getByLabel('Table, of').selectOption('2');
    await poll(equation).toBe(polycal(folder, ['fit', path, '--table', '2']).stdout.match(/y = .*/)[0]);
  });

  test("a plate's wells are excluded one at a time", async () => {
    const path = fromRoot('tools/reference/exports/tables/plate-grid.txt');
    await open(path);
    await field('Use row 2').uncheck();
    await poll(equation).toBe(polycal(folder, ['fit', path, '--exclude', '2']).stdout.match(/y = .*/)[0]);
  });
});
