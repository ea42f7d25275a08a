// Workbooks that LibreOffice itself wrote are read, and what polycal writes is opened in it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../testing/expectations.ts';
import { findProgram, scratchFolder } from '../testing/machine.ts';
import { outputOf, polycal } from '../testing/run.ts';

const soffice = findProgram('soffice', 'libreoffice');
const folder = scratchFolder();
const write = (name, text) => writeFileSync(join(folder, name), text);

/** Text is opened as if it were typed in American English: percentages become numbers, and formulas are worked out. */
const typedWith = (separator) =>
  `--infilter=CSV:${separator.charCodeAt(0)},34,76,1,,1033,false,true,false,false,false,0,true`;

/** Tab-separated text that has every digit of each number. */
const AS_TEXT = 'txt:Text - txt - csv (StarCalc):9,34,76,1,,1033,false,false,false';

function convert(names, format, ...options) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  outputOf(soffice, ['--headless', profile, ...options, '--convert-to', format, ...names], folder);
}

const cellsIn = (name) =>
  readFileSync(join(folder, name), 'utf8')
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.replaceAll('"', '').split('\t'));

function fitted(name) {
  const { stdout, stderr } = polycal(folder, ['fit', name, '--degree', '1', '--json']);
  expect(stderr).toMatch(/^(?:(?:note|warning): .*\n)*$/);
  const { power, samples } = JSON.parse(stdout);
  return [...power.coefficients, samples[0].value, samples[0].uncertainty];
}

// The standards are simulated.
const PLAIN = 'conc,signal\n1,0.101\n2,0.199\n3,0.302\n4,0.398\n,0.25\n';
const TYPED = {
  stimuli: 'conc,signal\n0%,0.002\n1%,0.101\n2.5%,0.249\n3%,0.302\n4%,0.398\n,0.25\n',
  uncertainties: 'conc,signal,u(y)\n1,0.101,2%\n2,0.199,2%\n3,0.302,1.5%\n4,0.398,1.5%\n,0.25,2%\n',
};

/** A flat OpenDocument sheet of the plain standards, whose stimuli are shown as `[<1]0.0%;0.0`. */
function withConditionalFormat() {
  const namespaces = ['office', 'table', 'text', 'style', 'datastyle']
    .map(
      (name) =>
        `xmlns:${name === 'datastyle' ? 'number' : name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`,
    )
    .join(' ');
  const digits = '<number:number number:decimal-places="1" number:min-integer-digits="1"/>';
  const styles = `<number:percentage-style style:name="N1P0">${digits}<number:text>%</number:text></number:percentage-style>
    <number:number-style style:name="N1">${digits}<style:map style:condition="value()&lt;1" style:apply-style-name="N1P0"/></number:number-style>
    <style:style style:name="small" style:family="table-cell" style:data-style-name="N1"/>`;
  const cell = (text, j) =>
    /^\d/.test(text)
      ? `<table:table-cell ${j === 0 ? 'table:style-name="small"' : ''} office:value-type="float" office:value="${text}"/>`
      : `<table:table-cell><text:p>${text}</text:p></table:table-cell>`;
  const rows = PLAIN.trim()
    .split('\n')
    .map((line) => `<table:table-row>${line.split(',').map(cell).join('')}</table:table-row>`);
  return `<?xml version="1.0" encoding="UTF-8"?>
    <office:document ${namespaces} office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
    <office:automatic-styles>${styles}</office:automatic-styles>
    <office:body><office:spreadsheet><table:table table:name="S">${rows.join('')}</table:table></office:spreadsheet></office:body>
    </office:document>`;
}

describe.skipIf(!soffice)('LibreOffice', { timeout: 120_000 }, () => {
  test.each(['ods', 'xlsx', 'xls'])(
    'saves %s files that give the same as the text that was typed',
    (format) => {
      for (const [name, text] of Object.entries({ ...TYPED, plain: PLAIN })) write(`${name}.csv`, text);
      write('conditional.fods', withConditionalFormat());
      convert(['stimuli.csv', 'uncertainties.csv'], format, typedWith(','));
      convert(['conditional.fods'], format);
      for (const name of Object.keys(TYPED))
        expectClose(fitted(`${name}.${format}`), fitted(`${name}.csv`), 1e-12);
      expectClose(fitted(`conditional.${format}`), fitted('plain.csv'), 1e-12);
    },
  );

  test.each(['xlsx', 'csv'])('opens results in %s with their numbers, and runs no label', (format) => {
    write(
      'labelled.csv',
      'name,conc,signal\na,1,0.101\nb,2,0.199\nc,3,0.302\nd,4,0.398\n=1+1,,0.25\n"Müller, 2",,0.35\n',
    );
    const { samples } = JSON.parse(
      polycal(folder, `fit labelled.csv --json --results results.${format}`).stdout,
    );
    convert([`results.${format}`], AS_TEXT, ...(format === 'csv' ? [typedWith(',')] : []));
    const [head, ...rows] = cellsIn('results.txt');
    expect(rows.map(([label]) => label)).toEqual([expect.stringMatching(/^'?=1\+1$/), 'Müller, 2']);
    for (const key of ['value', 'uncertainty'])
      expectClose(
        rows.map((cells) => Number(cells[head.indexOf(key)])),
        samples.map((sample) => sample[key]),
        1e-12,
      );
  });

  test.each(['--degree 1', '--degree 2 --transform-x ln'])(
    'works out the formulas of a fit with %s',
    (flags) => {
      write('curve.csv', 'conc,signal\n1,0.101\n2,0.199\n3,0.292\n4,0.378\n5,0.461\n6,0.533\n');
      polycal(folder, `fit curve.csv ${flags} -o curve.json`);
      write('formulas.csv', polycal(folder, 'export curve.json --to excel').stdout);
      convert(['formulas.csv'], AS_TEXT, typedWith('\t'));
      const cells = cellsIn('formulas.txt');
      for (const [wanted, row, exact] of [
        ['response', 2, '+-0'],
        ['stimulus', 5, '+-0'],
        ['stimulus', 8, ''],
      ]) {
        const [{ value, uncertainty }] = JSON.parse(
          polycal(folder, `${wanted} curve.json ${cells[row][0]}${exact} --json`).stdout,
        );
        expectClose(cells[row].slice(2, 4).map(Number), [value, uncertainty], 1e-9);
      }
    },
  );
});
