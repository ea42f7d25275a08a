import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AbsUncertainty, covariance, Fit } from '@polycal/fit';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { polycal, ROOT } from '../../../../tools/testing/run.ts';

// Every table here is simulated.
const folder = scratchFolder();
const run = (args, input) => polycal(folder, args, input);
const opened = (name) => Fit.fromJSON(readFileSync(join(folder, name), 'utf8'));
const DEFINE =
  'define --coefficients 100.0123,0.390912,-5.8021e-5 --domain 0,200 --x-name T(°C) --y-name R(Ω)';
const THIRD = ['x,y', ...[10, 50, 90, 130, 170].map((t, i) => `${t},${2 * t + 0.01 * (-1) ** i}`)].join('\n');

beforeAll(() => {
  cpSync(join(ROOT, 'examples/chain'), folder, { recursive: true });
  run(`${DEFINE} --covariance covariance.csv --shared-ux drift=0.05:rect --record by=<b>lab -o first.json`);
  run('fit comparison.csv --reference first.json -o second.json');
  run('fit - --reference second.json --uy 0.02 -o third.json', THIRD);
});

describe('a chain of three, each made by a process of its own', () => {
  test('has results that all carry the error of the first, and are none the better for it', () => {
    const results = ['first', 'second', 'third']
      .map((name) => opened(`${name}.json`))
      .map((fit) => fit.stimulus(new AbsUncertainty(fit.certainResponse(90), 0)));
    expectClose(
      results.map((result) => covariance(result, results[0])),
      results.map(() => results[0].variance),
      0.01,
    );
    expect(results[2].uncertainty).toBeGreaterThan(results[1].uncertainty);
    expect(results[1].uncertainty).toBeGreaterThan(results[0].uncertainty);
  });

  test('is listed in the saved file, the budget and the report', () => {
    const { annotations } = opened('third.json');
    expect(annotations.chain).toEqual([
      { id: opened('second.json').id, name: 'second.json', facts: [] },
      { id: opened('first.json').id, name: 'first.json', facts: [{ key: 'by', value: '<b>lab' }] },
    ]);
    expect(annotations.stimulus).toEqual({ name: 'T', unit: '°C' });
    const [{ budget }] = JSON.parse(run('stimulus third.json 180+-0.02 --budget --json').stdout);
    expect(budget.map(({ label }) => label).sort()).toEqual([
      'calibration',
      'calibration (first.json)',
      'calibration (second.json)',
      'drift',
      'reading',
      'readings of the reference',
    ]);
    expect(run('report third.json').stdout).toMatch(
      /Chain of references[\s\S]*by: &#60;b&#62;lab[\s\S]*Uncertainty budget[\s\S]*rectangular/,
    );
  });

  test('gets the same id when it is made again', () => {
    run('fit - --reference second.json --uy 0.02 -o again.json', THIRD);
    expect(opened('again.json').id).toBe(opened('third.json').id);
  });

  test('takes --ux in the unit of the readings of the reference', () => {
    run('fit comparison.csv --reference first.json --ux 0.002 --uy 0.01 -o stated.json');
    const { x, ux } = opened('stated.json').standards;
    expectClose(
      ux,
      x.map((t) => 0.002 / (0.390912 - 2 * 5.8021e-5 * t)),
      1e-9,
    );
  });

  test('refuses a standard outside the range of its reference', () => {
    expect(run('fit - --reference second.json', `${THIRD}\n260,520`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/line 7 .*reference.*above the calibrated range.*--exclude 6/),
    });
    expect(run('fit - --reference second.json --exclude 6', `${THIRD}\n260,520`).status).toBe(0);
  });
});

describe('a defined calibration', () => {
  test('has a report and exports, and no residuals', () => {
    expect(run('report first.json').stdout).not.toMatch(
      /Residuals|Standards read back|Degrees tried|NaN|undefined/,
    );
    expect(run('report first.json --plot residuals')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no standards/),
    });
    expect(run('export first.json --to python').stdout).toContain('def stimulus');
  });

  test.each([
    ['--shared-ux 4 --k 2', 2],
    ['--shared-ux u=6:tri --k 2', Math.sqrt(6)],
    ['--shared-ux 1%:arcsine', 1 / Math.SQRT2],
  ])('with %s has the uncertainty %d at 100', (flags, expected) => {
    run(`${DEFINE} ${flags} -o flags.json`);
    const fit = opened('flags.json');
    expectClose(fit.stimulusBatch([fit.certainResponse(100)], 0).uncertainties, [expected], 1e-9);
  });

  test('needs an uncertainty', () => {
    expect(run(`${DEFINE} -o none.json`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/no uncertainty.*--covariance/),
    });
  });
});

describe('a formula', () => {
  const TABLE =
    'name,x,y,Volume (mL),Dry mass (g),u(Dry mass)\n,1,0.101\n,2,0.199\n,3,0.303\n,4,0.398\na,,0.25,50,0.5,0.001\nb,,0.3,50,,\nc,,0.2,50 ± 1,2,0.001\n';
  const FLAGS = ['--formula', 'lead (mg/kg) = x*f*Volume/Dry_mass', '--given', 'f=1+-0.1:rect'];

  test('gives a sample one result among the standards, in a file and in the report of the saved calibration', () => {
    const { samples } = JSON.parse(run(['fit', '-', ...FLAGS, '--json', '-o', 'lead.json'], TABLE).stdout);
    writeFileSync(join(folder, 'samples.csv'), TABLE.replace(/^,.*\n/gm, ''));
    const { stdout, status } = run(['stimulus', 'lead.json', '--input', 'samples.csv', ...FLAGS, '--json']);
    const numbersOf = (rows) =>
      rows.map(({ value, uncertainty, low, measured }) => [
        value ?? 0,
        uncertainty ?? 0,
        low ?? 0,
        measured.value,
      ]);
    expectClose(numbersOf(JSON.parse(stdout)), numbersOf(samples), 1e-10);
    expectClose(samples[0].value, 100 * samples[0].measured.value, 1e-14);
    expect([status, ...samples.map((each) => each.status)]).toEqual([1, 'ok', 'not-a-number', 'ok']);
    expect(run('report lead.json').stdout).toMatch(/lead \(mg\/kg\) ± u[\s\S]*Dry_mass/);
  });

  test.each([
    [['fit', '-', '--formula', 'x*Volme'], /Did you mean "Volume"/],
    [['fit', '-', '--given', 'f=1'], /no formula/],
    [['stimulus', 'second.json', '20', '--formula', 'x*f'], /--given/],
    [['response', 'second.json', '20', '--formula', 'x'], /unknown option/],
  ])('%j is refused', (args, message) => {
    expect(run(args, TABLE)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});

test("a column's header that matches the whole text of a shared error wins", () => {
  const table = 'x,y,a=1:rect\n1,2.1,0.5\n2,3.9,0.5\n3,6.1,0.5\n4,7.9,0.5';
  run('fit - --shared-ux a=1:rect --shared-ux b=a=1:rect --shared-ux c=a=1:rect:tri -o column.json', table);
  expect(
    opened('column.json')
      .toJSON()
      .sharedErrors.map(({ label, effects }) => [label, effects[0]]),
  ).toEqual([
    [undefined, 0.5],
    ['b', 0.5],
    ['c', 0.5 / Math.sqrt(6)],
  ]);
});
