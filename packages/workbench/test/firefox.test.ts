// The main path in Firefox, from a file. Playwright cannot drive Debian's Firefox, so this uses Puppeteer.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launch } from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { expectClose } from '../../../tools/testing/expectations.ts';
import { findProgram } from '../../../tools/testing/machine.ts';
import { polycal } from '../../../tools/testing/run.ts';
import { commandEquation, equationOfFile, folder, poll, TABLE, workbookWith } from './browser.ts';

const executablePath = process.env.POLYCAL_FIREFOX ?? findProgram('firefox-esr', 'firefox');

test.skipIf(!executablePath)(
  'in Firefox a table is pasted, corrected, used, saved, restored and replaced',
  async () => {
    polycal(folder, 'ui -o page.html');
    const extraPrefsFirefox = {
      'browser.download.folderList': 2,
      'browser.download.dir': folder,
      'dom.events.testing.asyncClipboard': true,
    };
    const browser = await launch({ browser: 'firefox', executablePath, extraPrefsFirefox });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    const textOf = (selector) => () => page.$eval(selector, (element) => element.textContent).catch(() => '');
    const press = (name) => page.locator(`::-p-xpath(//button[.="${name}"])`).click();
    const paste = async (text) => {
      await page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
      await page.keyboard.down('Control');
      await page.keyboard.press('v');
      await page.keyboard.up('Control');
    };
    await page.setViewport({ width: 1280, height: 900 });
    await page.goto(pathToFileURL(join(folder, 'page.html')).href);
    await page.waitForSelector('.curve svg');

    await paste(TABLE);
    await poll(textOf('code')).toBe(commandEquation());
    await page.click('[aria-label="Use row 4"]');
    await paste('9\t0.99\n9.5\t1.02\n10\t1.05\n');
    await press('Add to the table');
    await page.click('#cell-B2');
    await page.keyboard.type('0.012\n');
    const corrected = `${TABLE.trim().replace(/(?<=\n.*\t).*/, '0.012')}\n9\t0.99\n9.5\t1.02\n10\t1.05\n`;
    const expected = commandEquation('--exclude 4 -o command.json', corrected);
    await poll(textOf('code')).toBe(expected);

    await page.type('[aria-label="Readings"]', '0.7');
    await poll(textOf('[aria-label="Converted readings"]')).toContain(
      polycal(folder, 'stimulus command.json 0.7').stdout.match(/\S+ ± [\d.]+/)[0],
    );
    await press('Calibration');
    const saved = join(folder, 'calibration.json');
    await poll(() => existsSync(saved) && readFileSync(saved, 'utf8').endsWith('\n')).toBe(true);
    const [ofPage, ofCommand] = [saved, join(folder, 'command.json')].map((path) =>
      JSON.parse(readFileSync(path, 'utf8')),
    );
    expectClose(ofPage.covariance, ofCommand.covariance, 1e-8);

    await page.reload();
    await poll(textOf('code')).toBe(expected);
    const book = workbookWith('next.xlsx', {
      One: [
        ['x', 'y'],
        [1, 2.1],
        [2, 3.9],
        [3, 6.2],
        [4, 7.7],
      ],
    });
    await (await page.$('.intake [type="file"]')).uploadFile(book);
    await poll(textOf('code')).toBe(equationOfFile(book));
    expect(faults).toEqual([]);
  },
);
