import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { polycal, ROOT } from '../../../../tools/testing/run.ts';

// Every table here is simulated.
const folder = scratchFolder();
const read = (name) => readFileSync(join(folder, name), 'utf8');
const LEVELS = [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100];
const tableOf = (errorAt, levels = LEVELS) =>
  ['Reference (°C),Indication (°C)', ...levels.map((x, i) => `${x},${(x + errorAt(x, i)).toFixed(4)}`)].join(
    '\n',
  );
const fit = (name, table, flags = '') =>
  polycal(folder, `fit - --degree 1 -o ${name}.json ${flags}`.trim(), table);
const noise = (i) => 0.001 * (-1) ** i;

beforeAll(() => {
  for (const k of [0, 1, 2])
    fit(
      `y${k}`,
      tableOf((_, i) => 0.135 + 0.02 * k + noise(i)),
      `--record date=202${k}-01-01`,
    );
});

describe('a tolerance', () => {
  test.each([
    ['0.2', 0, 'pass'],
    ['0.1365', 3, 'conditional-pass'],
    ['0.1365 --rule simple', 0, 'pass'],
    ['0.1', 3, 'fail'],
  ])('of %s judges each row', (flags, status, verdict) => {
    const run = polycal(folder, `corrections y0.json --json --tolerance ${flags}`);
    expect([run.status, new Set(JSON.parse(run.stdout).map(({ conformity }) => conformity.verdict))]).toEqual(
      [status, new Set([verdict])],
    );
    expect(run.stderr).toContain('The decision rule is');
  });

  test('fails a point that the curve hides', () => {
    fit(
      'hidden',
      tableOf((x, i) => (x === 50 ? 0.12 : noise(i))),
    );
    const { status, stdout } = polycal(folder, 'corrections hidden.json --tolerance 0.1 --rule simple');
    expect(status).toBe(3);
    expect(stdout).toMatch(/^Fail.*\nThe worst error is \+0\.120 °C.*as measured at 50 °C/);
  });

  test('fails one direction, though the mean of the two is within', () => {
    fit(
      'loop',
      tableOf(
        (x, i) => (x === 50 ? 0.12 * Math.sign(i - 10) + 0.01 : noise(i)),
        [...LEVELS, ...LEVELS.toReversed()],
      ),
    );
    expect(polycal(folder, 'corrections loop.json --tolerance 0.125 --rule simple').stdout).toMatch(
      /^Fail.*\n.*at 50 °C, going down/,
    );
  });

  test('is stated first in the report, with its rule, and is kept in the saved file', () => {
    const { status } = fit(
      'kept',
      tableOf((_, i) => 0.135 + noise(i)),
      '--tolerance 0.1',
    );
    const report = polycal(folder, 'report kept.json');
    expect([status, report.status]).toEqual([3, 3]);
    expect(report.stdout).toMatch(
      /Fail: the instrument is outside its tolerance of ±0.1 °C.*rule is guarded.*Corrections/s,
    );
  });

  test('is refused for quantities in two units', () => {
    const run = polycal(folder, [
      'fit',
      join(ROOT, 'examples/thermometer/standards.csv'),
      '--tolerance',
      '0.1',
    ]);
    expect([run.status, run.stdout]).toEqual([2, '']);
    expect(run.stderr).toMatch(/°C/);
  });

  test('is what --accept points to, which judges only the curve', () => {
    const { stdout } = fit(
      'accepted',
      tableOf((_, i) => 0.234 + noise(i)),
      '--accept 0.1',
    );
    expect(stdout).toMatch(/The fit of the curve is accepted.*--tolerance/s);
  });
});

test('the table of corrections has a round end just beyond the range, marked as extrapolated', () => {
  for (const flags of ['', ' --from 0'])
    expect(JSON.parse(polycal(folder, `corrections y0.json --json${flags}`).stdout)[0]).toMatchObject({
      indication: 0,
      status: 'extrapolated',
    });
  expect(polycal(folder, 'corrections y0.json --from -2').status).toBe(1);
});

describe('a specification', () => {
  test('judges typed readings, files and samples alike', () => {
    writeFileSync(join(folder, 'in.csv'), 'Indication\n50.135\n60.135\n70\n');
    const typed = polycal(folder, 'stimulus y0.json 50.135 60.135 70 --spec ,60.001 --json');
    const file = polycal(folder, 'stimulus y0.json --input in.csv --spec ,60.001 -o out.csv');
    const samples = fit(
      's',
      `${tableOf((_, i) => 0.135 + noise(i))}\n,50.135\n,60.135\n,70`,
      '--spec ,60.001 --json',
    );
    const rows = JSON.parse(typed.stdout).map(({ conformity }) => conformity);
    expect(rows.map(({ verdict }) => verdict)).toEqual(['pass', 'conditional-pass', 'fail']);
    expect(JSON.parse(samples.stdout).samples.map(({ conformity }) => conformity)).toEqual(rows);
    expect(read('out.csv')).toMatch(/conformity.*\n.*,pass,.*\n.*,conditional-pass,.*\n.*,fail,/);
    for (const { status, stderr } of [typed, file, samples])
      expect([status, /rule is guarded/.test(stderr)]).toEqual([3, true]);
  });

  test('judges the result of a formula', () => {
    expect(polycal(folder, 'stimulus y0.json 50.135 --formula 2*x --spec 99,101').status).toBe(0);
  });

  test('does not pass a result that is extrapolated, or lacks the uncertainty of its reading', () => {
    fit(
      'stated',
      tableOf(() => 0),
      '--uy 0.01',
    );
    expect(polycal(folder, 'stimulus y0.json 101 --extrapolate --spec 0,').status).toBe(3);
    expect(polycal(folder, 'stimulus stated.json 50 --spec 0,').status).toBe(3);
    expect(polycal(folder, 'stimulus stated.json 50+-0.01 --spec 0,').status).toBe(0);
  });
});

describe('compare', () => {
  test('prints the change, the trend and the due date as JSON', () => {
    const { status, stdout } = polycal(
      folder,
      'compare y2.json y0.json y1.json --at 50 --tolerance 0.03 --json',
    );
    expect([status, JSON.parse(stdout)]).toMatchObject([
      0,
      {
        changed: true,
        points: [{ stimulus: 50, change: expect.closeTo(0.02, 8), conformity: { verdict: 'pass' } }],
        trend: [{ stimulus: 50, perYear: expect.closeTo(0.02, 4) }],
        due: expect.stringMatching(/^2023-0[1-6]-/),
      },
    ]);
  });

  test('ends with 3 only for a tolerance, and keeps text as text in its report', () => {
    fit(
      'marked',
      tableOf((_, i) => noise(i)),
      '--record note=<img>',
    );
    expect(polycal(folder, 'compare y0.json marked.json').status).toBe(0);
    expect(polycal(folder, 'compare y0.json marked.json --tolerance 0.1 --report c.html').status).toBe(3);
    expect(read('c.html')).toContain('<svg');
    expect([read('c.html').includes('<img>'), read('c.html').includes('&#60;img')]).toEqual([false, true]);
  });
});

test('a certificate is written from a template, and is a table again', () => {
  const template = join(ROOT, 'examples/gauge/template.xml');
  const flags = '--to dcc --from 10 --to 50 --step 10 -o c.xml --template'.split(' ');
  expect(polycal(folder, ['export', 'y0.json', ...flags, template]).status).toBe(0);
  const { stdout, stderr } = polycal(folder, 'fit c.xml');
  expect(stdout).toMatch(/fitted to 5 points.*certificate: SIMULATED-2022-1/s);
  expect(stderr).toMatch(/signature.*difference of two results/s);
  expect(polycal(folder, 'export y0.json --to dcc')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--template'),
  });
});
