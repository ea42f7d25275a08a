import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  commandEquation,
  describeInBrowser,
  downloadText,
  equation,
  field,
  folder,
  fromRoot,
  open,
  page,
  paste,
  poll,
  press,
  rowsOf,
  status,
  TABLE,
  unfold,
} from '../browser.ts';

describeInBrowser('the model', () => {
  test('the buttons in its warnings take a run to what its method file gives', async () => {
    const path = fromRoot('examples/run/batch.csv');
    await open(path);
    await press('Use “IS Area” as internal standard');
    await press('Use “Dilution” as dilution');
    await press('Use “Analyte” as analyte');
    await field('Weights').selectOption('1/x^2');
    await field('Degree').selectOption('1');
    await field('Accept the run within').fill('ich-m10');
    await press('theobromine');
    await poll(status).toMatch(/^theobromine: The run is accepted/);
    expect(JSON.parse(await downloadText('Method'))).toEqual({
      ...JSON.parse(readFileSync(fromRoot('examples/run/method.json'), 'utf8')),
      degree: '1',
    });
    expect(await downloadText('Report of the run')).toMatch(/Contents[\s\S]*caffeine[\s\S]*theobromine/);
  });

  test('a qPCR plate is offered its transform', async () => {
    await open(fromRoot('examples/qpcr/plate.csv'));
    await press('Take this advice');
    await poll(equation).toMatch(/^Cq = 38\.535\d* − 3\.402\d* log10\(Quantity\)$/);
    expect(await page.locator('summary', { hasText: 'Shape' }).textContent()).toContain('(1 set)');
  });

  test('one button takes the advice, and the plot of the influence goes with its warning', async () => {
    await open(fromRoot('examples/load-cell/rotations.csv'));
    await page.locator('.influence svg').waitFor();
    await press('Take this advice');
    await poll(status).toMatch(/mean of 4 occasions/);
    expect(await page.locator('.advice, .influence').count()).toBe(0);
  });

  test('the buttons for unknown types of row add to one another', async () => {
    await paste(
      'Type\tx\ty\nStandard\t1\t2.1\nStandard\t2\t3.9\nStandard\t3\t6.2\nStandard\t4\t7.7\nQC\t2\t4\nFoo\t9\t1\nBar\t8\t1\n',
    );
    for (const type of ['Foo', 'Bar'])
      await page
        .getByRole('button', { name: new RegExp(`!=${type}`) })
        .first()
        .click();
    await poll(equation).toBe(commandEquation('', 'x,y\n1,2.1\n2,3.9\n3,6.2\n4,7.7\n'));
  });

  test('a rejected run is offered the exclusion to try', async () => {
    await paste('x\ty\n1\t2\n2\t4.01\n3\t7\n4\t7.99\n5\t10\n6\t12.01\n');
    await field('Accept the run within').fill('10%');
    await poll(status).toMatch(/rejected/);
    await page
      .getByText(/^Leave out row 3/)
      .getByRole('button')
      .click();
    await poll(status).toMatch(/accepted/);
  });

  test('an error stands among the controls that caused it, and leads to the one that is needed', async () => {
    await paste('x\ty\n1\t2.1\n2\t3.9\n3\t6.2\n4\t7.7\n');
    await field('Weights').selectOption('1/x');
    await unfold('Detection limits');
    await field('Work out limits').check();
    await page
      .locator('section', { hasText: 'Weights' })
      .getByRole('button', { name: 'Go to “Uncertainty of a blank”' })
      .click();
    await page.keyboard.type('0.05');
    await poll(async () => (await rowsOf('Limits')).length).toBe(3);
  });

  test('a method applies to each new table, and one with an unknown key changes nothing', async () => {
    writeFileSync(join(folder, 'sop.json'), '{"degree":3,"exclude":"2"}');
    writeFileSync(join(folder, 'typo.json'), '{"degre":1}');
    await open(join(folder, 'sop.json'));
    await poll(status).toMatch(/sop.json now applies/);
    await paste(TABLE);
    await poll(equation).toBe(commandEquation('--degree 3 --exclude 2'));
    await field('Use row 5').uncheck();
    await open(join(folder, 'typo.json'));
    await poll(status).toContain('Did you mean "degree"?');
    await poll(equation).toBe(commandEquation('--degree 3 --exclude 2,5'));
  });
});
