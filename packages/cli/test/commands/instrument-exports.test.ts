import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { polycal, ROOT } from '../../../../tools/testing/run.ts';

// The expected figures are those of numpy's polyfit on the rows that are meant.
const EXPORTS = join(ROOT, 'tools/reference/exports');
const run = (args) => polycal(EXPORTS, args);

function fitted(args) {
  const { status, stdout, stderr } = run(`fit ${args} --json`);
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

const converted = (args) => run(`stimulus workbooks/cal.json --input ${args}`);

describe('standards', () => {
  test.each([
    ['tables/value-once-per-group.tsv --fill-down 2', [0.0309081, 0.0145804], 10],
    ['workbooks/merged-cells.xlsx', [0.0309081, 0.0145804], 10],
    ['tables/total-row.csv', [0.00305614, 0.0450158], 4],
    ['tables/hint-ignores-names.csv --x amount_ppm', [26.4662, 20.2115], undefined],
    ['tables/label-before-header.dat', [0.0786184, 1.01235], 3],
    ['tables/small-table-above.csv --table 2', [1.20964286, 0.094125, -0.00209821], 3],
    ['tables/table-below.tsv', [0.000708333, 0.100112], 3],
    ['tables/block-per-compound.txt --table beta', [2.71476, 830.013], 3],
    ['tables/sections.txt --table Results', [0.00869565, 0.198348], 2],
    ['tables/numeric-headers.csv --x Level --y 500', [0.00129327, 0.117909], 3],
    ['tables/plate-grid.txt', [0.0508625, 0.00499563], 8],
    ['tables/peaks.csv --amounts tables/peaks-amounts.csv', [0.0222222, 2.01111], 2],
    ['tables/summary-sd-columns.csv', [0.00216667, 0.0997828], 8],
    ['tables/summary-sd-columns.csv --where Task=STANDARD', [0.00216667, 0.0997828], 8],
  ])('%s', (args, coefficients, dof) => {
    const fit = fitted(args);
    expectClose(fit.power.coefficients, coefficients, 5e-6);
    if (dof !== undefined) expect(fit.dof).toBe(dof);
  });

  test('internal-standard.csv is fitted in its ratios, without its QC', () => {
    const { power, samples, checks } = fitted('tables/internal-standard.csv --internal-standard 5');
    expectClose(power.coefficients, [0.0025889, 0.0998073], 0, 5e-8);
    const found = [...samples.flatMap(({ value, uncertainty }) => [value, uncertainty]), checks[0].readBack];
    expectClose(found, [9.96, 0.068, 18.066, 0.068, 16.289], 0, 5e-4);
  });

  test.each([
    ['average-rows.csv', 29.695, 0.923, 'a total, mean or other summary'],
    ['total-row.csv', 6.596, 0.052, 'a total, mean or other summary'],
    ['no-result-words.csv', 3.774, 0.027, 'with no response'],
    ['peaks.csv --amounts tables/peaks-amounts.csv', 6.95, 0.101, 'joined by'],
  ])('the sample of %s', (args, value, uncertainty, note) => {
    const { samples, stderr } = fitted(`tables/${args}`);
    const first = samples.find(({ status }) => status === 'ok');
    expectClose([first.value, first.uncertainty], [value, uncertainty], 0, 5e-4);
    expect(stderr).toContain(note);
  });

  test('wells with one label are one sample', () => {
    expect(fitted('tables/plate-grid.txt').samples).toMatchObject([
      { label: 'SPL1', value: expect.closeTo(56.777, 3) },
    ]);
  });

  test.each([
    ['tables/value-once-per-group.tsv', 0, /warning: .*--fill-down/],
    ['tables/summary-sd-columns.csv', 0, /Passed over column "Conc SD".*Passed over column "Signal SD"/s],
    ['tables/hint-ignores-names.csv', 1, /"amount_ppm" \(.*Name the stimulus with --x\.$/m],
    ['tables/block-per-compound.txt', 1, /alpha.*beta.*--table/],
    ['tables/sections.txt', 1, /Raw.*Results.*--table/],
    ['tables/peaks.csv', 1, /--amounts/],
    ['workbooks/header-lost.xlsx', 1, /"Counts".*"Meter"/],
  ])('%s says what is open', (file, status, message) => {
    expect(run(`fit ${file}`)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });

  test.each(['tables/header-in-comment.csv', 'workbooks/workbook.ods'])('%s keeps its names', (file) => {
    expect(run(`fit ${file}`).stdout).toContain('"Temperature (C)"; response y: column "Voltage (mV)"');
  });

  test.each([
    ['padded-format.xlsx', [1, 6]],
    ['chartsheet.xlsx', [1, 6]],
    ['no-cell-references.xlsx', [1, 6]],
    ['formatted-last-row.xlsx', [1, 6]],
    ['percent-x.xlsx --decimal comma', [2.5, 15]],
    ['header-lost.xlsx --x Counts --y Meter', [10, 1500]],
  ])('%s has the right stimuli', (args, domain) => {
    expectClose(fitted(`workbooks/${args}`).domain, domain, 1e-15);
  });
});

describe('readings', () => {
  test.each([
    ['tables/multiline.csv', 'A,1,"Opened May 3, 2024\nstored cold",0.99'],
    ['tables/quote-space.csv', 'A,1,"tube 1/4"" , brass",0.99'],
    ['workbooks/readings-percent-prefixed.xlsx', /^A,4,5%,4\.00\d+,0\.2010/m],
    ['workbooks/merged-groups.xlsx --group sample', 'A,3,1.2,'],
    ['workbooks/dates-dxf.xlsx', 'S1,2024-03-01,'],
    ['workbooks/dates-1904-libreoffice.xlsx', 'S1,2024-03-01,'],
    ['workbooks/times-libreoffice.xlsx', ',09:30:00,2024-03-01T09:30:00,'],
  ])('%s', (args, text) => {
    const { status, stdout } = converted(args);
    expect(status).toBe(0);
    expect(stdout).toMatch(text);
  });

  test('a footer is no reading', () => {
    const { status, stdout, stderr } = converted('tables/readings-footer.csv');
    expect([status, stdout.trim().split('\n').length]).toEqual([0, 3]);
    expect(stderr).toContain('below the table');
  });

  test('a reading with an uncertainty follows the decimal mark', () => {
    const { stderr } = converted('tables/grouped-with-uncertainty.csv --decimal comma');
    expect(stderr).toContain('line 3: Response 1234 ');
  });

  test('a formula that was never calculated is not zero', () => {
    const { status, stdout } = run(
      'response workbooks/cal.json --input workbooks/xlsxwriter-formula-stimuli.xlsx',
    );
    expect(status).not.toBe(0);
    expect(stdout.match(/not-a-number/g)).toHaveLength(2);
  });

  const folder = scratchFolder();
  test('a file whose labels need a byte-order mark gets one', () => {
    const path = join(folder, 'umlaut.csv');
    polycal(EXPORTS, ['stimulus', 'workbooks/cal.json', '--input', 'tables/umlaut.csv', '-o', path]);
    expect(readFileSync(path, 'utf8')).toMatch(/^\ufeffsample,y,.*\nMüller 5 µg,1,/);
  });
});

test('inspect lists each table with its lines, columns and roles', () => {
  const { status, stdout } = run('inspect tables/block-per-compound.txt');
  expect(status).toBe(0);
  expect(stdout).toMatch(/alpha.*lines 5 to 10.*beta.*lines 14 to 19/s);
  expect(stdout).toMatch(/Std\. Conc +stimulus .*\n.*\n.*Area +response/);
});
