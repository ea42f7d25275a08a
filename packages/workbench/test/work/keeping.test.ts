import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  cell,
  commandEquation,
  describeInBrowser,
  equation,
  field,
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
