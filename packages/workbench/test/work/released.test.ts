import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  commandEquation,
  describeInBrowser,
  equation,
  field,
  folder,
  page,
  poll,
  status,
  TABLE,
} from '../browser.ts';

// The form in which the released page, 53ed860, kept its work.
const stored = (name, content) => ({ name, bytes: Buffer.from(content).toString('base64') });
const NOTHING = { flags: {}, files: {}, excluded: [], readings: {} };

async function restore(work) {
  await page.evaluate(
    (kept) => localStorage.setItem('polycal-workbench-1', kept),
    JSON.stringify({ ...NOTHING, ...work }),
  );
  await page.reload();
  await poll(status).toContain('restored');
}

describeInBrowser('work that the released page kept', () => {
  test('comes back whole', async () => {
    const cells = TABLE.trim()
      .split('\n')
      .map((line) => line.split('\t'));
    cells[2][1] = '0.0651';
    const table = cells.map((line, i) => [...line, i === 0 ? 'unit' : 'A']);
    await restore({
      source: { file: stored('mine.tsv', TABLE), edits: { '': table } },
      flags: { degree: '3', where: ['unit=A'], record: ['serial=7'] },
      method: { file: stored('sop.json', '{"degree":3}'), flags: { degree: '3' } },
      excluded: [{ sheet: '', line: 5, reason: 'spilt' }],
      readings: { '': { wanted: 'response', text: '2' } },
    });
    await poll(equation).toBe(
      commandEquation('--degree 3 --exclude 4', cells.map((line) => line.join('\t')).join('\n')),
    );
    const values = await Promise.all(
      ['Readings', 'Convert', 'Serial', 'Why row 4 is left out'].map((label) => field(label).inputValue()),
    );
    expect(values).toEqual(['2', 'response', '7', 'spilt']);
    await page.getByText(/sop\.json/).waitFor();
  });

  test("has a saved calibration's own coverage", async () => {
    commandEquation('--coverage 0.99 -o wide.json');
    await restore({
      source: { file: stored('wide.json', readFileSync(join(folder, 'wide.json'))), edits: {} },
    });
    expect(await field('Coverage probability').inputValue()).toBe('0.99');
  });

  test('is not fitted with what was left of the example under it', async () => {
    const own = [
      ['Sample', 'x', 'y'],
      ['a', '1', '2.1'],
      ['b', '2', '3.9'],
      ['c', '3', '6.2'],
      ['d', '4', '7.7'],
    ];
    const left = [
      ['std 6', '20', '1.327'],
      ['std 6', '20', '1.321'],
    ];
    await restore({
      source: {
        file: stored('simulated example', 'Sample\tx\ty\n'),
        isExample: true,
        edits: { '': [...own, ...left] },
      },
    });
    await poll(equation).toBe(commandEquation('', own.join('\n')));
    expect(await page.locator('tr.excluded').count()).toBe(2);
  });
});
