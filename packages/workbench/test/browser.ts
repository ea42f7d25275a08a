// The page in Chromium, and what a user does with it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { utils, write } from '@e965/xlsx';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from 'vitest';
import { findProgram, scratchFolder } from '../../../tools/testing/machine.ts';
import { polycal, ROOT } from '../../../tools/testing/run.ts';

const executablePath =
  process.env.POLYCAL_CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');

export const folder = scratchFolder();
export const fromRoot = (path) => join(ROOT, path);
export const TABLE = readFileSync(fromRoot('tools/reference/files/plain.csv'), 'utf8').replaceAll(',', '\t');
export const poll = (read) => expect.poll(read, { timeout: 10_000 });

/** A fresh page, with nothing stored, for each test. */
export let page: Page;

export function describeInBrowser(name, tests, options = {}) {
  describe.skipIf(!executablePath)(name, () => {
    let browser: Browser;
    let faults: string[];
    beforeAll(async () => {
      polycal(folder, 'ui -o page.html');
      browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
    });
    afterAll(() => browser?.close());
    beforeEach(async () => {
      const permissions = ['clipboard-read', 'clipboard-write'];
      faults = [];
      const context = await browser.newContext({
        permissions,
        viewport: { width: 1280, height: 900 },
        ...options,
      });
      context.setDefaultTimeout(15_000);
      page = await context.newPage();
      page.on(
        'console',
        (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()),
      );
      page.on('pageerror', (error) => faults.push(error.message));
      page.on(
        'request',
        (request) => !/^(?:blob|data|file):/.test(request.url()) && faults.push(request.url()),
      );
      await page.goto(pathToFileURL(join(folder, 'page.html')).href);
      await page.locator('.curve svg').waitFor();
    });
    afterEach(async () => {
      await page.context().close();
      expect(faults).toEqual([]);
    });
    tests();
  });
}

export const equation = async () => (await page.locator('code').allTextContents()).join();
export const commandEquation = (flags = '', table = TABLE) =>
  polycal(folder, `fit - ${flags}`.trim(), table).stdout.match(/y = .*/)[0];
export const status = () => page.getByRole('status').textContent();
export const cell = (name) => page.locator(`#cell-${name}`);
export const press = (name) => page.getByRole('button', { name, exact: true }).click();
export const unfold = (title) => page.locator('summary', { hasText: title }).click();
export const field = (label) => page.getByLabel(label, { exact: true });
export const open = (path) => page.getByLabel('Open a file').setInputFiles(path);

export const rowsOf = (label) =>
  field(label)
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => Array.from(row.cells, (each) => each.textContent)));

/** Into the box above the grid, or into the grid at a cell. */
export async function paste(text, at) {
  await page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
  await (at ? cell(at) : field('Standards')).click();
  await page.keyboard.press('ControlOrMeta+V');
}

export async function pasteTable() {
  await paste(TABLE);
  await poll(equation).toBe(commandEquation());
}

/** The path of the file that a button downloads. */
export async function download(name) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(name)]);
  const path = join(folder, file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

export const downloadText = async (name) => readFileSync(await download(name), 'utf8');

/** Writes a file beside the page, and gives its path. */
export function fileWith(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** A workbook with these sheets, each an array of rows. */
export function workbookWith(name, sheets) {
  const book = utils.book_new();
  for (const [title, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), title);
  return fileWith(name, write(book, { type: 'buffer', bookType: 'xlsx' }));
}

export const equationOfFile = (path, ...flags) =>
  polycal(folder, ['fit', path, ...flags]).stdout.match(/y = .*/)[0];

/** Types over a cell, and ends with Enter. */
export async function typeIn(name, text) {
  await cell(name).click();
  await page.keyboard.type(`${text}\n`);
}

export const savedCalibration = async () => JSON.parse(await downloadText('Calibration'));
