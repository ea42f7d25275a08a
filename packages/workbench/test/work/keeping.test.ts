import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  cell,
  commandEquation,
  describeInBrowser,
  equation,
  field,
  fileWith,
  folder,
  open,
  page,
  paste,
  pasteTable,
  poll,
  press,
  status,
  TABLE,
  unfold,
} from '../browser.ts';

const MORE = '9\t0.99\n9.5\t1.02\n';

describeInBrowser('work is not lost', () => {
  test('Enter, in the box or in the grid, keeps exclusions and roles', async () => {
    await pasteTable();
    await field('Use row 4').uncheck();
    await field('Role of y').selectOption('x');
    const expected = commandEquation('--exclude 4 --x y --y x');
    await poll(equation).toBe(expected);
    await field('Standards').press('Enter');
    await cell('A3').click();
    await page.keyboard.press('Enter');
    await press('Insert a line');
    await poll(() => cell('A4').textContent()).toBe('');
    await poll(equation).toBe(expected);
  });

  test.each([
    ['the box', undefined],
    ['the last line', `A${TABLE.trim().split('\n').length + 1}`],
  ])('two rows pasted into %s are added, and that can be undone and redone', async (_, at) => {
    await pasteTable();
    await field('Use row 4').uncheck();
    await paste(MORE, at);
    const longer = commandEquation('--exclude 4', `${TABLE.trim()}\n${MORE}`);
    await poll(equation).toBe(longer);
    await page.keyboard.press('ControlOrMeta+Z');
    await poll(equation).toBe(commandEquation('--exclude 4'));
    await press('Redo');
    await poll(equation).toBe(longer);
  });

  test('a new table leaves no old row, weight or uncertainty behind', async () => {
    await pasteTable();
    await unfold('Uncertainties');
    await field('Uncertainty of every response').fill('2%');
    await field('Use row 2').uncheck();
    const next = 'x\ty\tu(y)\n1\t2.1\t0.1\n2\t3.9\t0.2\n3\t6.2\t0.4\n4\t7.7\t0.3\n';
    await paste(next, 'A3');
    await poll(equation).toBe(commandEquation('', next));
    await press('Undo');
    await poll(() => field('Uncertainty of every response').inputValue()).toBe('2%');
  });

  test('a reload brings it all back, and Clear takes it off the computer', async () => {
    expect(await status()).toMatch(/^This is a simulated example/);
    await pasteTable();
    await field('Use row 4').uncheck();
    await field('Degree').selectOption('3');
    await field('Readings').fill('0.7');
    await page.reload();
    await poll(equation).toBe(commandEquation('--exclude 4 --degree 3'));
    expect(await field('Readings').inputValue()).toBe('0.7');
    await press('Clear');
    await page.reload();
    await poll(status).toMatch(/^Paste, type or open/);
    expect(await page.evaluate(() => JSON.stringify(localStorage).length)).toBeLessThan(250);
  });

  test.each([
    [
      'paper.pdf',
      Buffer.from(
        '%PDF-1.7\n%\xe2\xe3\xcf\xd3\n1 0 obj\n<< /Length 4 >>\nstream\n\x00\x01\x02\x03\nendstream',
        'latin1',
      ),
    ],
    ['notes.txt', 'Dear colleague,\nthe table follows tomorrow.\n'],
    ['empty.csv', ''],
    ['damaged.json', '{"format":"polycal-calibration","version":2}'],
    ['damaged.xlsx', Buffer.from('PK\x03\x04 and no more', 'latin1')],
  ])('%s cannot be read, and changes nothing', async (name, content) => {
    await pasteTable();
    await open(fileWith(name, content));
    await poll(status).toContain(`Nothing has changed: ${name} could not be opened.`);
    await page.reload();
    await poll(equation).toBe(commandEquation());
  });

  test('after Clear, neither Undo nor another tab brings the data back', async () => {
    await pasteTable();
    const other = await page.context().newPage();
    await other.goto(page.url());
    await other.getByLabel('Use row 4', { exact: true }).uncheck();
    await page.bringToFront();
    await press('Clear');
    await page.keyboard.press('ControlOrMeta+Z');
    for (const tab of [page, other]) {
      await poll(() => tab.getByRole('status').textContent()).toMatch(/^Paste, type or open/);
      expect(await tab.getByRole('button', { name: 'Undo' }).isDisabled()).toBe(true);
    }
    expect(await page.evaluate(() => JSON.stringify(localStorage).length)).toBeLessThan(100);
  });

  test('a tab that missed a Clear does not store its work again', async () => {
    await pasteTable();
    // A tab is not told of its own changes to the storage, and so misses this one.
    await page.evaluate(() => {
      localStorage.clear();
      localStorage.setItem('polycal-workbench-cleared', 'elsewhere');
    });
    await field('Degree').selectOption('3');
    await poll(status).toContain('cleared in another tab');
    expect(await page.evaluate(() => localStorage.length)).toBe(1);
  });

  test('work that is too large to keep says so, and older work does not come back in its place', async () => {
    await pasteTable();
    writeFileSync(
      join(folder, 'large.csv'),
      `x,y,note\n${[1, 2, 3, 4].map((x) => `${x},${x * x},${'n'.repeat(800_000)}\n`).join('')}`,
    );
    await open(join(folder, 'large.csv'));
    await poll(status).toMatch(/cannot be kept here/);
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
  });
});
