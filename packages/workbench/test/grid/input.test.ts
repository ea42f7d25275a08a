import { expect, test } from 'vitest';
import {
  cell,
  commandEquation,
  describeInBrowser,
  equation,
  equationOfFile,
  field,
  fileWith,
  open,
  page,
  paste,
  poll,
  press,
  rowsOf,
  savedCalibration,
  status,
  unfold,
} from '../browser.ts';

const ROWS = ['1\t2.1', '2\t3.9', '3\t6.2', '4\t7.7'];
const MORE = ['5\t10.1', '6\t11.8', '7\t14.3'];
const table = (rows) => `x\ty\n${rows.join('\n')}\n`;
const PLATE = '\t1\t2\t3\t4\t5\nA\t0.05\t0.15\t0.26\t0.45\t0.33\nB\t0.04\t0.16\t0.25\t0.46\t0.34\n';

async function pasteRows() {
  await paste(table(ROWS));
  await poll(equation).toBe(commandEquation('', table(ROWS)));
}

async function pressPaste(text) {
  await page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
  await page.keyboard.press('ControlOrMeta+V');
}

describeInBrowser('added rows', () => {
  test.each([
    ['starts in B', (line) => `\t${line}`],
    ['has gained a column on its right', (line, i) => `${line}\t${i ? 'ok' : 'note'}`],
    ['has gained a column on its left', (line, i) => `${i ? `s${i}` : 'Name'}\t${line}`],
    ['has gained a column in its middle', (line, i) => line.replace('\t', i ? '\tok\t' : '\tnote\t')],
  ])('go under x and y of a table that %s', async (_, change) => {
    await open(fileWith('table.tsv', ['x\ty', ...ROWS].map(change).join('\n')));
    await poll(status).toContain('A new table');
    await paste(MORE[0]);
    await poll(equation).toBe(commandEquation('', table([...ROWS, MORE[0]])));
    await paste(MORE.slice(1).join('\n').replaceAll('\t', ','));
    await poll(equation).toBe(commandEquation('', table([...ROWS, ...MORE])));
  });

  test.each([
    ['Add to the table', [...ROWS, ...MORE]],
    ['Use as a new table', MORE],
    ['Cancel', ROWS],
  ])('that could be a table of their own are asked about: %s', async (answer, rows) => {
    await pasteRows();
    await paste(MORE.join('\n'));
    await page.getByRole('dialog').waitFor();
    expect(await equation()).toBe(commandEquation('', table(ROWS)));
    await press(answer);
    await poll(equation).toBe(commandEquation('', table(rows)));
  });

  test('whose columns are in doubt are asked about', async () => {
    await pasteRows();
    await paste('5.5');
    await press('Add under B');
    await poll(async () => (await rowsOf('Samples'))[0]?.[1]).toBe('5.5');
  });

  test('that come with the same header are a new table, or one click from being added', async () => {
    await pasteRows();
    await paste(table(MORE));
    await poll(equation).toBe(commandEquation('', table(MORE)));
    await press('Add its rows to the old table');
    await poll(equation).toBe(commandEquation('', table([...ROWS, ...MORE])));
  });
});

describeInBrowser('a paste', () => {
  test.each([
    ['Use as a new table', MORE],
    ['Correct this table', [...MORE, ROWS[3]]],
  ])('over the first standards is asked about: %s', async (answer, rows) => {
    await pasteRows();
    await paste(MORE.join('\n'), 'A2');
    await press(answer);
    await poll(equation).toBe(commandEquation('', table(rows)));
  });

  test('of a column of decimal commas stays one column at a cell, and is asked about in the box', async () => {
    await pasteRows();
    await paste('3,8\n6,1\n', 'B3');
    await poll(async () => (await rowsOf('Data'))[3].slice(2, 5)).toEqual(['3', '6,1', '']);
    await press('Undo');
    await paste('5,10\n6,12\n7,14\n');
    await press('Two numbers');
    await press('Add to the table');
    await poll(equation).toBe(commandEquation('', table([...ROWS, '5\t10', '6\t12', '7\t14'])));
  });

  test('of a table beside the old one, with other rows, is asked about', async () => {
    await pasteRows();
    await paste(table(MORE), 'C2');
    await press('Use as a new table');
    await poll(equation).toBe(commandEquation('', table(MORE)));
  });

  test('of columns beside the table joins it', async () => {
    await pasteRows();
    await paste(`u(y)\tnote\n${'0.2\tok\n'.repeat(4)}`, 'C1');
    await poll(() => field('Role of u(y)').inputValue()).toBe('uy');
    expect(await cell('B2').textContent()).toBe('2.1');
  });

  test('works on a fresh page, and after a tick', async () => {
    await pressPaste(table(ROWS));
    await field('Use row 2').uncheck();
    await pressPaste(MORE[0]);
    await poll(equation).toBe(commandEquation('--exclude 2', table([...ROWS, MORE[0]])));
  });
});

describeInBrowser('a layout that follows its plate', () => {
  const layoutWith = (last) => `\t1\t2\t3\t4\t5\nA\t0\t20\t40\t80\t${last}\nB\t0\t20\t40\t80\t${last}\n`;
  const expected = (layout) =>
    equationOfFile(fileWith('readings.txt', PLATE), '--layout', fileWith('wells.txt', layout));

  test.each([
    ['opened', (layout) => open(fileWith('layout.txt', layout))],
    ['pasted', (layout) => paste(layout)],
  ])('is joined to it when it is %s', async (_, give) => {
    await open(fileWith('plate.txt', PLATE));
    await poll(status).toContain('A new table');
    const layout = layoutWith('tank').replaceAll('80', 'well');

    await give(layout);
    await poll(equation).toBe(expected(layout));
  });

  test('is asked about if it could be another plate', async () => {
    await open(fileWith('plate.txt', PLATE));
    await poll(status).toContain('A new table');
    await open(fileWith('layout.txt', layoutWith(60)));
    await press('Use as “Plate layout”');
    await poll(equation).toBe(expected(layoutWith(60)));
  });
});

describeInBrowser('the pointer', () => {
  const correctAndClick = async (viewport) => {
    await page.setViewportSize(viewport);
    await paste(table([...ROWS, ...MORE]).replace('3.9', '3.9 or so, said the note'));
    await page.getByRole('alert').waitFor();
    await cell('B3').click();
    await page.keyboard.type('3.9');
    const before = await cell('B5').boundingBox();
    const [x, y] = [before.x + before.width / 2, before.y + before.height / 2];
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.locator('.curve svg').waitFor();
    await page.mouse.move(x + 1, y);
    await page.mouse.up();
    expect(await cell('B5').boundingBox()).toEqual(before);
    await page.keyboard.type('8\n');
    await poll(equation).toBe(commandEquation('', table([...ROWS.with(3, '4\t8'), ...MORE])));
  };

  test.each([1280, 360])('stays over its cell when a correction ends an error, at %d px', (width) =>
    correctAndClick({ width, height: 800 }),
  );

  test('stays over a field while what is typed in it is not yet valid', async () => {
    await unfold('Formula and limits');
    await field('Formula').click();
    const before = await field('Formula').boundingBox();
    await page.keyboard.type('2*');
    await poll(status).toContain('There is no calibration');
    // A page scrolls by whole pixels.
    expect(Math.abs((await field('Formula').boundingBox()).y - before.y)).toBeLessThan(1);
  });

  test("near an excluded standard's cross brings it back, and leaves its replicate alone", async () => {
    await paste(table([...ROWS, ...MORE, '4\t7.9']));
    await field('Use row 8').uncheck();
    const cross = page.locator('.curve path[aria-label="Row 8"]');
    await cross.waitFor();
    const dot = await page.locator('.curve [aria-label="Row 4"]').boundingBox();
    await page.mouse.click(dot.x + dot.width / 2 + 3, dot.y + dot.height / 2);
    await poll(() => field('Use row 8').isChecked()).toBe(true);
    expect(await field('Use row 4').isChecked()).toBe(true);
  });
});

describeInBrowser('fields', () => {
  test('take a decimal comma, and the usual spelling of ICH M10', async () => {
    await paste(table([...ROWS, ...MORE]));
    await unfold('Detection limits');
    await unfold('Shape of the curve');
    await field('Work out limits').check();
    const typed = {
      'Coverage probability': '0,99',
      'Risk of a false result': '0,05',
      'Accept the run within': '7,5 %',
      'Valid range': '0,5;7,5',
    };
    for (const [label, text] of Object.entries(typed)) await field(label).fill(text);
    const { annotations, domain } = await savedCalibration();
    expect([annotations.coverage, annotations.limits.alpha, domain]).toEqual([0.99, 0.05, [0.5, 7.5]]);
    expect(annotations.acceptance.criteria).toContain('7.5 %');
    await field('Accept the run within').fill('ICH M10');
    expect((await savedCalibration()).annotations.acceptance.criteria).toContain('ICH M10');
  });

  test('keep a fact whole that is typed under Other facts', async () => {
    await pasteRows();
    await unfold('For the record');
    await field('Other facts').pressSequentially('reference=PT 100\nroom=4');
    expect((await savedCalibration()).annotations.facts).toEqual([
      { key: 'reference', value: 'PT 100' },
      { key: 'room', value: '4' },
    ]);
  });

  test('under Readings take numbered labels, a trailing tab and empty lines at the end', async () => {
    await pasteRows();
    await field('Readings').fill('1.1\t4,512\n1.2\t5,5\t\n\n\n');
    await poll(async () => (await rowsOf('Converted readings')).map((row) => row.slice(0, 2))).toEqual([
      ['1.1', '4.512'],
      ['1.2', '5.5'],
      ['', '–'],
      ['', '–'],
    ]);
  });
});
