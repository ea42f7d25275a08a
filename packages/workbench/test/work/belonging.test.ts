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
  equationOfFile,
  field,
  fileWith,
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
  TABLE,
  typeIn,
  unfold,
  workbookWith,
} from '../browser.ts';

const SHORT = 'conc\tarea\n1\t2.1\n2\t3.9\n3\t6.2\n4\t7.7\n';
const FIVE = ['x\ty', '1\t2.1', '2\t3.9', '3\t7.2', '4\t7.7', '5\t10.2', '6\t11.9'];
const text = (lines) => `${lines.join('\n')}\n`;
const sheetOf = (y, header = ['a', 'b', 'c']) => [
  header,
  ...y.map((each, i) => [i + 1, 3 * i * i + 1, each]),
];
const book = (name, first = 'Monday', second = 'Tuesday') =>
  workbookWith(name, { [first]: sheetOf([2.1, 3.9, 6.2, 7.7]), [second]: sheetOf([5, 9, 16, 20]) });
const excludedLines = () => page.locator('tr.excluded .line').allTextContents();

async function pasteWithExclusion() {
  await paste(text(FIVE));
  await field('Use row 3').uncheck();
  await field('Why row 3 is left out').fill('spilt');
}

describeInBrowser('the example', () => {
  test.each(['B1', 'A5', 'C9', 'D16'])('gives way to a table that is pasted at %s', async (at) => {
    await paste(SHORT, at);
    await poll(equation).toBe(commandEquation('', SHORT));
    expect(await page.locator('main').textContent()).not.toMatch(/simulated|std 1/);
  });

  test.each([
    ['typed', () => typeIn('C3', '0.5')],
    ['pasted in a cell', () => paste('0.5', 'C3')],
    ['added through the box', () => paste('std 7\t25\t0.5')],
  ])('goes with the first number that is %s, and Undo brings it back', async (_, enter) => {
    await enter();
    await poll(status).toContain('has made way');
    expect(await page.locator('main').textContent()).not.toMatch(/simulated|std 1/);
    expect((await rowsOf('Data')).flat()).toContain('0.5');
    await press('Undo');
    await poll(status).toMatch(/^This is a simulated example/);
  });
});

describeInBrowser('what was entered for one instrument', () => {
  test('is not converted or reported on the next', async () => {
    await pasteTable();
    commandEquation('-o other.json');
    for (const next of [
      () => paste(SHORT),
      () => open(join(folder, 'other.json')),
      () => open(fromRoot('examples/assay/standards.csv')),
    ]) {
      await field('Readings').fill('tank 7\t0.7');
      await next();
      await poll(() => field('Readings').inputValue()).toBe('');
      expect(await downloadText('Report')).not.toContain('tank 7');
    }
  });

  test('stays with its sheet, whose roles pass to the next by their headers', async () => {
    const path = workbookWith('roles.xlsx', {
      One: sheetOf([2.1, 3.9, 6.2, 7.7]),
      Two: sheetOf([5, 9, 16, 20], ['b', 'a', 'c']),
    });
    await open(path);
    await field('Role of a').selectOption('x');
    await field('Role of c').selectOption('y');
    await field('Readings').fill('5');
    await unfold('For the record');
    await field('Serial').fill('A1');
    await page.getByLabel('Sheet, of').selectOption('Two');
    await poll(equation).toBe(equationOfFile(path, '--sheet', 'Two', '--x', 'a', '--y', 'c'));
    expect([await field('Readings').inputValue(), await field('Serial').inputValue()]).toEqual(['', '']);
    await page.getByLabel('Sheet, of').selectOption('One');
    await poll(equation).toBe(equationOfFile(path, '--sheet', 'One', '--x', 'a', '--y', 'c'));
    expect([await field('Readings').inputValue(), await field('Serial').inputValue()]).toEqual(['5', 'A1']);
  });

  test('stays with the rows that were picked for it', async () => {
    await open(fromRoot('examples/sensors/line.csv'));
    await unfold('Reading options');
    await field('Only rows where').fill('Serial=S001');
    await field('Readings').fill('1000');
    await field('Only rows where').fill('Serial=S002');
    await poll(() => field('Readings').inputValue()).toBe('');
  });
});

describeInBrowser('an exclusion', () => {
  test.each([
    ['pasted over', () => paste('3.5\t6.9', 'A4'), '3.5\t6.9'],
    ['typed over', () => typeIn('B4', '6.1'), '3\t6.1'],
  ])('goes when its standard is %s', async (_, replace, line) => {
    await pasteWithExclusion();
    await replace();
    await poll(equation).toBe(commandEquation('', text(FIVE.with(3, line))));
    expect(await status()).toContain('Line 4: the standard that was left out is gone');
  });

  test('stays when a remark is typed beside it', async () => {
    await pasteWithExclusion();
    await typeIn('C4', 'cloudy');
    await poll(() => cell('C4').textContent()).toBe('cloudy');
    expect(await excludedLines()).toEqual(['4']);
  });

  test('follows a standard that is cut and pasted, with its reason', async () => {
    await pasteWithExclusion();
    await cell('A4').click();
    for (const key of ['Shift+ArrowRight', 'ControlOrMeta+X']) await page.keyboard.press(key);
    await cell('A8').click();
    await page.keyboard.press('ControlOrMeta+V');
    await poll(excludedLines).toEqual(['8']);
    expect(await field('Why row 6 is left out').inputValue()).toBe('spilt');
  });

  test('follows its standard when the rows are pasted back in another order', async () => {
    await pasteWithExclusion();
    await paste(text(FIVE.slice(1).reverse()), 'A2');
    await poll(excludedLines).toEqual(['5']);
  });

  test('does not pass to a replicate with the same numbers when its line is deleted', async () => {
    await paste(text([...FIVE, FIVE[3]]));
    await field('Use row 3').uncheck();
    await cell('A4').click();
    await press('Delete line 4');
    await poll(equation).toBe(commandEquation('', text([...FIVE.toSpliced(3, 1), FIVE[3]])));
  });

  test('of a well stays through a new line, and goes with a new reading', async () => {
    const path = fromRoot('tools/reference/exports/tables/plate-grid.txt');
    await open(path);
    await field('Use row 2').uncheck();
    await cell('A1').click();
    await press('Insert a line');
    await poll(() => cell('A2').textContent()).toBe('Layout');
    expect(await equation()).toBe(equationOfFile(path, '--exclude', '2'));
    await typeIn('C11', '0.152');
    await poll(() => field('Use row 2').isChecked()).toBe(true);
  });
});

describeInBrowser('a method', () => {
  const openTuesday = async () => {
    const path = book('week.xlsx');
    await open(path);
    await page.getByLabel('Sheet, of').selectOption('Tuesday');
    await field('Role of a').selectOption('x');
    await field('Role of c').selectOption('y');
    return path;
  };
  const filesOnRecord = async () =>
    (await savedCalibration()).annotations.provenance.files.map(({ name }) => name);

  test("is saved without today's sheet, and leaves the chosen sheet when it is opened", async () => {
    const path = await openTuesday();
    await field('Degree').selectOption('1');
    const method = await download('Method');
    expect(JSON.parse(readFileSync(method, 'utf8'))).toEqual({ x: 'a', y: ['c'], degree: '1' });
    await open(method);
    await poll(status).toContain('now applies');
    expect(await equation()).toBe(equationOfFile(path, '--sheet', 'Tuesday', '--method', method));
  });

  test('outlives a saved calibration', async () => {
    commandEquation('-o saved.json');
    await open(fileWith('sop.json', '{"degree":3}'));
    await poll(status).toContain('now applies');
    await open(join(folder, 'saved.json'));
    await page.getByText('Method for the next table').waitFor();
    await paste(TABLE);
    await poll(equation).toBe(commandEquation('--degree 3'));
  });

  test('lends its name only to choices that are its own', async () => {
    await pasteTable();
    await open(fileWith('sop.json', '{"degree":3}'));
    await page.getByText('Method: sop.json').waitFor();
    await field('Use row 2').uncheck();
    expect(await filesOnRecord()).toContain('sop.json');
    await field('Weights').selectOption('1/y');
    await page.getByText('Changed from the method sop.json: Weights.').waitFor();
    expect(await filesOnRecord()).not.toContain('sop.json');
    await press('Go back to it');
    await poll(equation).toBe(commandEquation('--degree 3 --exclude 2'));
    expect(await filesOnRecord()).toContain('sop.json');
  });

  test.each([
    ['"internal-standard":"IS Area"', 'Clear “internal standard: IS Area”'],
    ['"sheet":"Monday"', 'Clear “Sheet: Monday”'],
  ])('with %s, which the file lacks, can lose that choice alone', async (entry, button) => {
    const path = workbookWith('today.xlsx', {
      Today: sheetOf([2.1, 3.9, 6.2, 7.7]).map(([x, , y]) => [x, y]),
    });
    await open(fileWith('old.json', `{"degree":2,${entry}}`));
    await poll(status).toContain('now applies');
    await open(path);
    await press(button);
    await poll(equation).toBe(equationOfFile(path, '--degree', '2'));
  });

  test('an edit keeps the sheet in the record, and the corrected table repeats the fit', async () => {
    await openTuesday();
    await typeIn('C2', '5.5');
    await page.getByText('week (edited).xlsx').waitFor();
    const { id, annotations } = await savedCalibration();
    expect(annotations.options.sheet).toBe('Tuesday');
    polycal(folder, ['fit', await download('Table'), ...annotations.provenance.options, '-o', 'again.json']);
    expect(JSON.parse(readFileSync(join(folder, 'again.json'), 'utf8')).id).toBe(id);
  });
});
