import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTable } from '@polycal/table';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { polycal } from '../../../../tools/testing/run.ts';

const folder = scratchFolder();
const read = (name) => readFileSync(join(folder, name), 'utf8');

// The residuals sum to zero, alone and times x, so the line is y = 2x.
const rowsOf = (analyte, check) =>
  [
    's1,Std,1,2.1,',
    's2,Std,2,3.9,',
    's3,Std,3,5.9,',
    's4,Std,4,8.1,',
    `qc,QC,2,${check},`,
    '=cmd,Sample,,6,10',
  ]
    .map((row) => `${row},${analyte}\n`)
    .join('');
const HEADER = 'name,type,conc,area,dilution,analyte\n';
const ONE = HEADER + rowsOf('A', 4.8);
const FLAGS = '--degree 1 --dilution dilution';

describe('one curve', () => {
  test('JSON has the standards and checks read back, the RSE and the verdict', () => {
    const { standards, checks, rse, acceptance, samples } = JSON.parse(
      polycal(folder, `fit - ${FLAGS} --accept 25% --json`, ONE).stdout,
    );
    expect(Object.keys(standards[0])).toEqual(['row', 'label', 'x', 'y', 'readBack', 'deviation']);
    const deviations = [5, -2.5, -5 / 3, 1.25];
    expectClose(
      standards.map(({ deviation }) => deviation),
      deviations,
      1e-12,
    );
    expectClose(
      [rse, checks[0].readBack, samples[0].value],
      [Math.hypot(...deviations) / Math.SQRT2, 2.4, 30],
      1e-12,
    );
    expect([acceptance.passed, acceptance.reasons, samples[0].side]).toEqual([true, [], null]);
  });

  test('a rejected run exits with 3, and its files are still written', () => {
    const { status, stdout } = polycal(
      folder,
      `fit - ${FLAGS} --accept 10% -o one.json --report one.html`,
      ONE,
    );
    expect(status).toBe(3);
    for (const text of [stdout, read('one.html')])
      expect(text).toMatch(/The run is rejected[\s\S]*row 5 \(qc, \+20 %\)/);
    expect(JSON.parse(read('one.json')).annotations.acceptance.passed).toBe(false);
  });

  test('a result out of range shows its side and its reading', () => {
    expect(polycal(folder, `fit - ${FLAGS}`, `${ONE}hot,Sample,,31.5,,A\n`).stdout).toMatch(
      /hot .*out-of-range \(above; reading 31.5\)/,
    );
  });

  test('a diluted sample is the same in the run and in --input', () => {
    const [inRun] = JSON.parse(polycal(folder, `fit - ${FLAGS} -o diluted.json --json`, ONE).stdout).samples;
    const { stdout } = polycal(
      folder,
      'stimulus diluted.json --input - --dilution df --json',
      'area,df\n6,10\n',
    );
    const [inFile] = JSON.parse(stdout);
    for (const key of ['value', 'uncertainty', 'dof', 'low', 'high'])
      expectClose(inFile[key], inRun[key], 1e-12);
  });
});

describe('--by', () => {
  const MANY = `${HEADER}${rowsOf('A/1', 4)}s,Std,1,2,,broken\n${rowsOf('<b>', 4.8)}`;

  test('writes a folder, one report and one table, whatever becomes of one analyte', async () => {
    const { status, stdout, stderr } = polycal(
      folder,
      `fit - ${FLAGS} --by analyte -o curves --report run.html --results r.xlsx --verbose`,
      MANY,
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error: broken: /m);
    expect(stdout).toMatch(/A\/1 +1 +4 +1 [\s\S]*broken .*No calibration[\s\S]*<b> +=cmd +30/);
    expect(readdirSync(join(folder, 'curves'))).toEqual(['A_1.json', 'b.json']);
    expect(read('run.html')).toMatch(/href="#calibration-3"[\s\S]*id="calibration-3"/);
    expect(read('run.html')).not.toContain('<b>');
    const { rows } = await readTable(readFileSync(join(folder, 'r.xlsx')));
    expect(rows.map(({ cells }) => cells.slice(0, 4))).toEqual([
      ['A/1', '=cmd', 6, 10],
      ['<b>', '=cmd', 6, 10],
    ]);
  });

  test('prints an array with each group, and a rejection decides the exit code', () => {
    const { status, stdout } = polycal(folder, `fit - ${FLAGS} --by analyte --accept 10% --json`, MANY);
    expect(
      JSON.parse(stdout).map(({ group, acceptance, error }) => [group, acceptance?.passed, Boolean(error)]),
    ).toEqual([
      ['A/1', true, false],
      ['broken', undefined, true],
      ['<b>', false, false],
    ]);
    expect(status).toBe(3);
  });

  test('warns of a calibration left in the folder by another run', () => {
    mkdirSync(join(folder, 'old'));
    writeFileSync(join(folder, 'old/broken.json'), '{}');
    expect(polycal(folder, `fit - ${FLAGS} --by analyte -o old`, MANY).stderr).toMatch(
      /also holds broken.json/,
    );
  });

  test('does not overwrite an input with the calibration of that name', () => {
    writeFileSync(join(folder, 'A.json'), '{"by":"analyte"}');
    expect(polycal(folder, 'fit - --method A.json -o .', ONE).stderr).toMatch(/A.json is an input/);
    expect(read('A.json')).toBe('{"by":"analyte"}');
  });
});

describe('--method', () => {
  test('gives way to the command line, and the calibration records what was in force', () => {
    writeFileSync(join(folder, 'sop.json'), '{"degree":2,"weights":"1/x","dilution":"dilution"}');
    polycal(folder, 'fit - --method sop.json --degree 1 -o by-method.json', ONE);
    polycal(folder, `fit - ${FLAGS} --weights 1/x -o by-flags.json`, ONE);
    const [saved, expected] = ['by-method.json', 'by-flags.json'].map((name) => JSON.parse(read(name)));
    expect(saved.id).toBe(expected.id);
    expect(saved.annotations.provenance.options.join(' ')).toBe(
      '--degree 1 --weights 1/x --dilution dilution --output by-method.json',
    );
    expect(saved.annotations.provenance.files[1].name).toBe('sop.json');
  });

  test('finds the files that it names beside itself', () => {
    mkdirSync(join(folder, 'sop'));
    writeFileSync(join(folder, 'sop/m.json'), '{"amounts":"amounts.csv"}');
    writeFileSync(join(folder, 'sop/amounts.csv'), 'sample,conc\na,1\nb,2\nc,3\n');
    expect(polycal(folder, 'fit - --method sop/m.json', 'sample,area\na,2\nb,4.1\nc,6\n').status).toBe(0);
  });

  test('with an unknown key is bad usage, and names the file', () => {
    writeFileSync(join(folder, 'typo.json'), '{"degre":1}');
    expect(polycal(folder, 'fit - --method typo.json', ONE)).toMatchObject({
      status: 2,
      stderr: 'error: typo.json: A method has no key "degre". Did you mean "degree"?\n',
    });
  });
});

test('help groups the flags by task, with the few that most people need first', () => {
  const [first, ...others] = polycal(folder, 'fit --help')
    .stdout.split(/\n\n/)
    .filter((part) => /^.*:\n {2}-/.test(part));
  expect(first).toMatch(/^Most used:\n {2}--x /);
  expect(others.length).toBeGreaterThan(4);
  for (const part of [first, ...others]) expect(part.match(/^ {2}-/gm).length).toBeLessThan(13);
});
