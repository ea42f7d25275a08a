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
export const poll = (read) => expect.poll(read, { timeout: 10_000, interval: 20 });

/** The page, which is loaded afresh for each test, with nothing stored. */
export let page: Page;

// Starting a browser, or a tab, takes longer than most tests do.
let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

function launched(): Promise<Browser> {
  if (!browser) polycal(folder, 'ui -o page.html');
  browser ??= chromium.launch({ executablePath, args: ['--disable-quic', '--disable-gpu'] });
  return browser;
}

export function describeInBrowser(
  name,
  tests,
  { viewport = { width: 1280, height: 900 }, hasTouch = false } = {},
) {
  describe.skipIf(!executablePath)(name, () => {
    const faults: string[] = [];
    beforeAll(async () => {
      const context = await (await launched()).newContext({
        permissions: ['clipboard-read', 'clipboard-write'],
        viewport,
        hasTouch,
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
      // The page asks before it is left with work that it cannot keep.
      page.on('dialog', (dialog) => dialog.accept());
      return () => context.close();
    });
    beforeEach(async () => {
      await page.setViewportSize(viewport);
      await page.emulateMedia({ colorScheme: 'light' });
      await page.goto(pathToFileURL(join(folder, 'page.html')).href);
      await page.evaluate(() => {
        history.scrollRestoration = 'manual';
        scrollTo(0, 0);
      });
      await page.locator('.curve svg').waitFor();
    });
    afterEach(async () => {
      for (const other of page.context().pages()) if (other !== page) await other.close();
      await page.evaluate(() => localStorage.clear());
      expect(faults.splice(0)).toEqual([]);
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
