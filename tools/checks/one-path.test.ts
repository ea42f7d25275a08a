// A reading gets the same value, uncertainty, status and warnings, whichever way it comes in.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertReading, convertReadings } from '@polycal/fit';
import { calibrate, convertFile } from '@polycal/workflow';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectClose } from '../testing/expectations.ts';
import { scratchFolder } from '../testing/machine.ts';
import { polycal } from '../testing/run.ts';

const folder = scratchFolder();
const json = (args, input) => JSON.parse(polycal(folder, `${args} --json`, input).stdout);

// The curve flattens at the top, so its slope is doubtful there.
const STANDARDS = 'sample,x,y\ns1,1,0.01\ns2,2,0.32\ns3,3,0.63\ns4,4,0.80\ns5,5,0.95\ns6,6,0.99\n';
const READINGS = [0.5, 0.985, 0.02, 1.5];
const labels = READINGS.map((_, i) => `R${i}`);
const WITH_SAMPLES = STANDARDS + READINGS.map((y, i) => `${labels[i]},,${y}\n`).join('');
const FILE = `sample,y\n${READINGS.map((y, i) => `${labels[i]},${y}\n`).join('')}`;

function expectSame(found, expected) {
  const words = (rows) => rows.map(({ status, side, warnings }) => [status, side, warnings]);
  const numbers = (rows) =>
    rows.map(({ value, uncertainty, dof, low, high }) =>
      [value, uncertainty, dof, low, high].map((number) => (Number.isFinite(number) ? number : 0)),
    );
  expect(words(found)).toEqual(words(expected));
  expectClose(numbers(found), numbers(expected), 1e-11);
}

describe.each([
  ['no uncertainties', '--degree 2', { degree: 2 }],
  ['a weight rule', '--degree 2 --weights 1/x', { degree: 2, weights: '1/x' }],
  ['a cautious fit', '--degree 2 --cautious', { degree: 2, cautious: true }],
  ['a shared error', '--degree 2 --shared-ux 1%', { degree: 2, sharedUx: ['1%'] }],
  ['stated uncertainties', '--degree 2 --uy 0.03', { degree: 2, uy: '0.03' }],
])('with %s', (_, flags, choices) => {
  let inFile;
  let typed;
  beforeAll(() => {
    inFile = json(`fit - ${flags} -o c.json --report r.html`, WITH_SAMPLES).samples;
    typed = json(`stimulus c.json ${READINGS.join(' ')}`);
  });

  test('the readings meet a warning, a clean result and a failure', () => {
    expect([typed[0].warnings, typed[1].warnings, typed[3].status]).toEqual([
      [],
      ['SLOPE_UNCERTAIN'],
      'out-of-range',
    ]);
  });

  test("the standards' file, --input and --group agree with typed readings, and say why", () => {
    expectSame(inFile, typed);
    for (const way of ['--input -', '--input - --group sample']) {
      expectSame(json(`stimulus c.json ${way}`, FILE), typed);
      const { stdout, stderr } = polycal(folder, `stimulus c.json ${way} --warnings`, FILE);
      expect(stdout.split('\n')[2]).toMatch(/,SLOPE_UNCERTAIN$/);
      expect(stderr).toMatch(/(?:line 3|"R1"): The slope at [\s\S]*(?:line 5|"R3"): Response 1.5 is above/);
    }
  });

  test('so do the packages', async () => {
    const encode = (text) => new TextEncoder().encode(text);
    const { fit, samples } = await calibrate({ name: 'standards', bytes: encode(WITH_SAMPLES) }, choices);
    expectSame(
      samples.map(([, { row }]) => row),
      typed,
    );
    expectSame(
      READINGS.map((y) => convertReading(fit, 'stimulus', `${y}`).row),
      typed,
    );
    const rows = [];
    for await (const batch of (await convertFile(fit, 'stimulus', encode(FILE))).batches) rows.push(...batch);
    expectSame(rows, typed);
    // So many rows go through the kernels.
    const many = convertReadings(fit, 'stimulus', new Array(100).fill(READINGS).flat(), undefined);
    expect([many.status.slice(-4), many.warnings.slice(-4)]).toEqual([
      typed.map(({ status }) => status),
      typed.map(({ warnings }) => warnings),
    ]);
  });

  test('the report shows the same cells and warnings', () => {
    const text = readFileSync(join(folder, 'r.html'), 'utf8').replace(/<[^>]*>|\s/g, '');
    const { stdout, stderr } = polycal(folder, `stimulus c.json ${READINGS.join(' ')} --verbose`);
    for (const [i, line] of stdout.trim().split('\n').slice(1).entries()) {
      const [reading, , , result, interval, expanded, k, dof, status] = line.trim().split(/ {2,}/);
      const cells = [labels[i], reading, result, expanded, k, interval, dof, status];
      expect(text).toContain(cells.join('').replace(/\s/g, ''));
    }
    expect(text).toContain(stderr.match(/0.985: (The slope at.*\(SLOPE_UNCERTAIN\))/)[1].replace(/\s/g, ''));
  });

  test('exported code gives the value and its uncertainty, and its comment the warning', async () => {
    const code = polycal(folder, 'export c.json --to js').stdout;
    const exported = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    const stretches = [...code.matchAll(/response from (\S+) to (\S+) is marked (.*)\./g)];
    for (const [i, { value, uncertainty, status, warnings }] of typed.entries()) {
      const y = READINGS[i];
      if (value === null) expect(exported.stimulus(y)).toBeNaN();
      else
        expectClose(
          [exported.stimulus(y), exported.stimulusUncertaintyFromReadings(y)],
          [value, uncertainty],
          1e-12,
        );
      const marks =
        stretches.find(([, from, to]) => y >= Number(from) && y <= Number(to))?.[3].split(', ') ?? [];
      expect(marks).toEqual([...(status === 'extrapolated' ? [status] : []), ...warnings]);
    }
  });
});

test('replicate columns and a group are the same sample', () => {
  const table = 'sample,x,y1,y2\na,1,1.02,0.97\nb,2,2.01,2.04\nc,3,2.96,3.01\nd,4,4.03,3.99\nS,,2.5,3.54\n';
  const { samples } = json('fit - --degree 1 -o c.json', table);
  expect(samples[0].warnings).toEqual(['REPLICATES_DISAGREE']);
  expectSame(json('stimulus c.json --input - --group sample', 'sample,y\nS,2.5\nS,3.54\n'), samples);
});

test("under --estimate-scale, only a cell in the standards' own column is scaled, and every other way says so", () => {
  const rows = [1.1, 1.9, 3.12, 3.93, 5.05, 5.9].map((y, i) => `s${i},${i + 1},${y},0.01\n`).join('');
  const { samples, scale } = json(
    'fit - --estimate-scale --degree 1 -o c.json',
    `sample,x,y,u(y)\n${rows}S,,3.5,0.01\n`,
  );
  expectClose(json(`stimulus c.json 3.5+-${0.01 * scale}`)[0].uncertainty, samples[0].uncertainty, 1e-12);
  writeFileSync(join(folder, 'r.csv'), 'sample,y,u(y)\nS,3.5,0.01\n');
  for (const way of ['3.5+-0.01', '--input r.csv', '--input r.csv --group sample']) {
    expectSame(json(`stimulus c.json ${way}`), json('stimulus c.json 3.5+-0.01'));
    expect(polycal(folder, `stimulus c.json ${way}`).stderr).toContain(
      `scaled by ${Number(scale.toPrecision(3))}`,
    );
  }
});
