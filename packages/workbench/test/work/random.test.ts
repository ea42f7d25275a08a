import { seededRandom } from '@polycal/fit';
import { roundedEquationOf } from '@polycal/report';
import { tryCalibrate } from '@polycal/workflow';
import { expect, test } from 'vitest';
import { cell, describeInBrowser, equation, page, paste, press, typeIn } from '../browser.ts';

const STEPS = 45;

/** A table whose numbers are its own, so that a row of another one is known by its label. */
function tableOf(random, name) {
  const gain = 1 + 9 * random();
  const rows = [1, 2, 3, 4, 5, 6, 7].map(
    (x) => `${name}${x}\t${x}\t${(gain * x * (1 + 0.02 * random())).toFixed(3)}`,
  );
  return `Name\tx\ty\n${rows.join('\n')}\n`;
}

/** The sheet as the grid shows it, and the rows that have no tick. */
const shown = () =>
  page.evaluate(() => ({
    lines: Array.from(document.querySelectorAll('.sheet tbody tr'), (row) =>
      Array.from(row.querySelectorAll('.cell'), (each) => each.textContent).slice(0, -1),
    ),
    unticked: Array.from(
      document.querySelectorAll('.sheet .tick:has(:not(:checked))'),
      (tick) => tick.textContent,
    ),
  }));

function actionsOf(random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const line = async () => 2 + Math.floor(random() * Math.max(1, (await shown()).lines.length - 2));
  const number = () => (40 * random()).toFixed(2);
  const rows = (count) =>
    Array.from({ length: count }, () => `${(9 * random()).toFixed(1)}\t${number()}`).join('\n');
  const pressIfOn = async (name) =>
    (await page.getByRole('button', { name, exact: true }).isEnabled()) && press(name);
  let tables = 0;
  return {
    'type a number': async () => typeIn(`${pick(['B', 'C'])}${await line()}`, number()),
    'paste a table': async () => paste(tableOf(random, `t${++tables}-`), pick([undefined, 'A1', 'B1', 'B2'])),
    'add rows': () => paste(rows(pick([1, 2, 4]))),
    'paste rows': async () => paste(rows(pick([1, 3])), `B${pick([2, await line()])}`),
    tick: async () => (await page.locator('.sheet .tick input').all().then(pick))?.click(),
    'delete or insert a line': async () => {
      await cell(`A${await line()}`).click();
      await page.getByRole('button', { name: pick([/^Delete line/, /^Insert a line/]) }).click();
    },
    'move a row': async () => {
      await cell(`A${await line()}`).click();
      for (const key of [
        'Shift+ArrowRight',
        'Shift+ArrowRight',
        'ControlOrMeta+X',
        'ControlOrMeta+ArrowDown',
        'Home',
        'ControlOrMeta+V',
      ])
        await page.keyboard.press(key);
    },
    undo: () => pressIfOn('Undo'),
    redo: () => pressIfOn('Redo'),
    reload: () => page.reload(),
  };
}

describeInBrowser('whatever a user does', () => {
  test.each([1, 2, 3])("the curve is the command's on the table that is shown: seed %d", async (seed) => {
    const random = seededRandom(seed);
    const actions = Object.entries(actionsOf(random));
    const done = [];
    let curves = 0;
    await paste(tableOf(random, 't0-'));
    for (let step = 0; step < STEPS; step++) {
      const [name, act] = actions[Math.floor(random() * actions.length)];
      done.push(name);
      await act();
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
      const answers = await page.getByRole('dialog').getByRole('button').all();
      await answers[Math.floor(random() * answers.length)]?.click();

      const { lines, unticked } = await shown();
      const text = lines.map((cells) => (cells.join('') === '' ? '' : cells.join('\t'))).join('\n');
      // This is the call that the command makes, without a process for each step.
      const outcome = await tryCalibrate({ name: 'shown', bytes: Buffer.from(text) }, { exclude: unticked });
      expect(await equation(), `${done.join(', ')}:\n${text}`).toBe(
        outcome.ok ? roundedEquationOf(outcome.fit) : '',
      );
      const owners = new Set(lines.flat().flatMap((each) => each.match(/^t\d+-|^std/) ?? []));
      expect(owners.size, text).toBeLessThan(2);
      curves += Number(outcome.ok);
    }
    expect(curves).toBeGreaterThan(STEPS / 2);
  });
});
