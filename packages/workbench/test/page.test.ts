import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { findProgram, scratchFolder } from '../../../tools/testing/machine.ts';
import { polycal, ROOT } from '../../../tools/testing/run.ts';

const executablePath =
  process.env.POLYCAL_CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');
const folder = scratchFolder();
const files = join(ROOT, 'tools/reference/files');
const TABLE = readFileSync(join(files, 'plain.csv'), 'utf8').replaceAll(',', '\t');
const poll = (read) => expect.poll(read, { timeout: 10_000 });

describe.skipIf(!executablePath)('the workbench in Chromium', () => {
  let browser;
  let page;
  let faults;
  const equation = () => page.locator('code').textContent();
  const commandEquation = (flags) =>
    polycal(folder, `fit - ${flags}`.trim(), TABLE).stdout.match(/y = .*/)[0];
  const paste = async (text) => {
    await page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
    await page.getByLabel('Standards').press('ControlOrMeta+V');
  };
  const download = async (name) => {
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name, exact: true }).click(),
    ]);
    await file.saveAs(join(folder, file.suggestedFilename()));
    return readFileSync(join(folder, file.suggestedFilename()), 'utf8');
  };

  beforeAll(async () => {
    polycal(folder, 'ui -o page.html');
    browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
  });
  afterAll(() => browser?.close());
  beforeEach(async () => {
    const url = pathToFileURL(join(folder, 'page.html')).href;
    faults = [];
    page = await browser.newPage({
      permissions: ['clipboard-read', 'clipboard-write'],
      viewport: { width: 1280, height: 900 },
    });
    page.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()),
    );
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'request',
      (request) =>
        request.url() !== url && !/^(?:blob|data):/.test(request.url()) && faults.push(request.url()),
    );
    await page.goto(url);
    await page.locator('.curve svg').waitFor();
  });
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });

  test("pasting, excluding, converting, downloading and reopening give the command's numbers", async () => {
    await paste(TABLE);
    await poll(equation).toBe(commandEquation(''));
    await page.locator('.residuals [aria-label="Row 17"]').click();
    await poll(equation).toBe(commandEquation('--exclude 17 -o command.json'));

    const expected = polycal(folder, 'stimulus command.json 0.7').stdout.split('\n')[1].trim().split(/ {2,}/);
    const converted = () => page.getByLabel('Converted readings').locator('td').allTextContents();
    await page.getByLabel('Readings', { exact: true }).fill('0.7');
    await poll(converted).toEqual(expected);

    expect(JSON.parse(await download('Calibration')).id).toBe(
      JSON.parse(readFileSync(join(folder, 'command.json'), 'utf8')).id,
    );
    expect(await download('C')).toBe(polycal(folder, 'export command.json --to c').stdout);
    expect(await download('Report')).toContain('Excluded standards');

    await page.reload();
    await page.locator('input[type=file]').setInputFiles(join(folder, 'calibration.json'));
    await page.getByText('This is a saved calibration').waitFor();
    await page.getByLabel('Readings', { exact: true }).fill('0.7');
    await poll(converted).toEqual(expected);
  });

  test("a reading and a sample get the command's warnings", async () => {
    const table = 'x\ty\n0\t0.01\n1\t0.32\n2\t0.63\n3\t0.80\n4\t0.95\n5\t0.99\n?\t0.985';
    polycal(folder, 'fit - --degree 2 -o flat.json', table);
    const { stdout, stderr } = polycal(folder, 'stimulus flat.json 0.985');
    const expected = stdout.split('\n')[1].trim().split(/ {2,}/).slice(1);
    await paste(table);
    await page.getByLabel('Degree').selectOption('2');
    await page.getByLabel('Readings', { exact: true }).fill('0.985');
    for (const label of ['Converted readings', 'Samples'])
      await poll(() => page.getByLabel(label).locator('td + td').allTextContents()).toEqual(expected);
    expect(await page.getByText(stderr.match(/The slope at.*/)[0]).count()).toBe(2);
  });

  test("a cautious fit with shared errors is the command's", async () => {
    await paste(TABLE);
    await page.getByLabel('Cautious fit (').check();
    await page.getByLabel('Shared error of the stimuli').fill('1%; 0.02');
    await page.getByLabel('Readings', { exact: true }).fill('0.7');
    // Engines differ in the last bit of a logarithm, so the results are compared, and not the coefficients.
    commandEquation('--cautious --shared-ux 1% --shared-ux 0.02 -o cautious.json');
    const expected = polycal(folder, 'stimulus cautious.json 0.7')
      .stdout.split('\n')[1]
      .trim()
      .split(/ {2,}/);
    await poll(() => page.getByLabel('Converted readings').locator('td').allTextContents()).toEqual(expected);
    expect(await page.getByLabel('What the cautious fit found').textContent()).toContain('scatter');
  });

  test('a qPCR plate is told which control to set, and then gives its equation in its own names', async () => {
    await paste(readFileSync(join(ROOT, 'examples/qpcr/plate.csv'), 'utf8'));
    await poll(() => page.locator('body').textContent()).toContain(
      '"Transform of the stimulus" set to log10',
    );
    await page.getByLabel('Transform of the stimulus').selectOption('log10');
    await poll(equation).toMatch(/^Cq = 38\.535\d* − 3\.402\d* log10\(Quantity\)$/);
    await page.getByLabel('Only these powers').fill('0, 1, 3');
    await poll(equation).toMatch(/log10\(Quantity\)³$/);
  });

  test('the model and the columns can be changed from the keyboard', async () => {
    await paste(TABLE);
    await poll(equation).toBe(commandEquation(''));
    await page.getByLabel('Degree').press('3');
    await page.getByLabel('Constraint').press('ArrowDown');
    await page.getByLabel('Use row 4').press('Space');
    await page.getByLabel('Role of y').press('ArrowUp');
    await page.getByLabel('Weights').press('ArrowDown');
    await poll(equation).toBe(
      commandEquation('--degree 3 --through-origin --exclude 4 --x y --y x --weights 1/x'),
    );
  });

  test('an error stands beside its cause, and no stale result beside it', async () => {
    await paste(TABLE.replace('0.481', '0.48l'));
    await poll(() => page.locator('tr.faulty').textContent()).toContain('0.48l');
    expect(await page.locator('svg, code').count()).toBe(0);
    await paste(TABLE);
    await page.getByLabel('Weights').selectOption('1/x');
    await poll(() =>
      page.locator('section', { hasText: 'Constraint' }).getByRole('alert').textContent(),
    ).toContain('Line 2');
  });

  test('a dropped workbook is read', async () => {
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], 'run.xlsx'));
        return transfer;
      },
      [...readFileSync(join(files, 'title-rows.xlsx'))],
    );
    await page.dispatchEvent('main', 'drop', { dataTransfer });
    await poll(equation).toBe(
      polycal(folder, ['fit', join(files, 'title-rows.xlsx')]).stdout.match(/y = .*/)[0],
    );
  });

  test('at phone width nothing overflows, and markup in a header is only text', async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    await paste(TABLE.replace('x\ty', '"<img src=x>\u00a0&"\ty'));
    await poll(() => page.locator('.curve [aria-label="x-axis label"]').textContent()).toContain(
      '<img src=x>',
    );
    expect(await page.evaluate(() => [document.images.length, document.documentElement.scrollWidth])).toEqual(
      [0, 360],
    );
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
