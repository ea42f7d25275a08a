// PTB's example certificates are read, and what polycal writes is checked against PTB's schema.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCertificate } from '@polycal/dcc';
import { AbsUncertainty } from '@polycal/fit';
import { corrections, exportCertificate } from '@polycal/report';
import { calibrate, Method } from '@polycal/workflow';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../testing/expectations.ts';
import { findProgram, scratchFolder } from '../testing/machine.ts';
import { ROOT } from '../testing/run.ts';
import { outsideFolder } from './cases.ts';

const outside = outsideFolder('certificates');
const xmllint = findProgram('xmllint');
const folder = scratchFolder();
const fileAt = (path) => ({ name: path, bytes: readFileSync(path) });
const example = (name) => fileAt(join(outside, `dcc_gp_${name}.xml`));
const curveAt = (fit, x) => fit.response(new AbsUncertainty(x, 0));

/** Each example, with its number of points and its first reference and measured values, as it prints them. */
const EXAMPLES = [
  ['humidity_v1.0', 7, 20.1, 19.7],
  ['temperatur_resistance_v12', 9, -0.001, 100.022],
  ['temperature_typical_adjustment_v12', 5, 33.098, 33.17],
  ['temperature_typical_v12', 5, 33.098, 33.17],
];

describe.skipIf(!outside)("PTB's examples", () => {
  test.each(EXAMPLES)('%s is fitted, and is nowhere more certain than it says', async (name, count, x, y) => {
    const { fit } = await calibrate(example(name), {});
    expect([fit.standards.x.length, fit.standards.x[0], fit.standards.y[0]]).toEqual([count, x, y]);
    expect(fit.annotations.facts.map(({ key }) => key)).toEqual(
      expect.arrayContaining(['certificate', 'date']),
    );
    const { reference, measured } = readCertificate(example(name).bytes).lists.find(
      ({ isCondition }) => !isCondition,
    );
    for (const [i, each] of reference.values.entries())
      expect(curveAt(fit, each).uncertainty).toBeGreaterThanOrEqual(measured.uncertainties[i]);
  });

  test('the refit of the resistance thermometer agrees with its printed coefficients', async () => {
    const [r0, a, b] = [100.0225, 0.0039155, -6.469e-7];
    const { fit } = await calibrate(example('temperatur_resistance_v12'), {});
    expect([fit.degree, fit.warnings]).toEqual([2, []]);
    const { coefficients, uncertainties } = fit.power();
    for (const [k, printed] of [r0, r0 * a, r0 * b].entries())
      expectClose(coefficients[k], printed, 0, uncertainties[k]);
    for (const t of [0, 15, 30, 45, 60])
      expectClose(curveAt(fit, t).value, r0 * (1 + a * t + b * t * t), 0, curveAt(fit, t).uncertainty);
  });
});

describe.skipIf(!outside || !xmllint)('what is written', () => {
  const own = () => readFileSync(join(ROOT, 'examples/gauge/template.xml'));
  const fitted = async (path, flags = {}) =>
    (await calibrate(fileAt(join(ROOT, 'examples', path)), new Method(flags).toChoices())).fit;
  function expectValid(xml) {
    writeFileSync(join(folder, 'out.xml'), xml);
    const { stderr } = spawnSync(
      xmllint,
      ['--nonet', '--noout', '--schema', join(outside, 'dcc.xsd'), 'out.xml'],
      {
        cwd: folder,
        env: { ...process.env, XML_CATALOG_FILES: join(outside, 'catalog.xml') },
        encoding: 'utf8',
      },
    );
    expect(stderr).toMatch(/(?:^|\n)out.xml validates\n$/);
  }

  test.each(['our own', ...EXAMPLES.map(([name]) => name)])(
    'on the template %s is valid, and reads back',
    async (name) => {
      const fit = await fitted('gauge/2026.csv');
      const template = name === 'our own' ? own() : example(name).bytes;
      const { xml, verdict } = await exportCertificate(fit, template, { tolerance: '0.02' });
      expectValid(xml);
      const [{ reference, measured }, ...others] = readCertificate(xml).lists;
      expect([verdict, others]).toEqual(['fail', []]);
      expectClose(
        reference.values.map((value, i) => [value, measured.values[i], measured.uncertainties[i]]),
        corrections(fit).map(({ value, indication, expanded, k }) => [value, indication, expanded / k]),
        1e-10,
      );
    },
  );

  test.each([
    ['thermometer/standards.csv', {}],
    [
      'thermistor/baths.csv',
      { 'transform-x': 'ln', 'transform-y': 'reciprocal-kelvin', powers: '0,1,3', uy: '0.005' },
    ],
    ['load-cell/rotations.csv', { occasion: 'Position' }],
    ['wide-range/standards.csv', { cautious: true }],
  ])('for the responses of %s is valid, and gives their curve again', async (path, flags) => {
    const fit = await fitted(path, flags);
    const { xml } = await exportCertificate(fit, own(), { xUnit: '\\one', yUnit: '\\volt' });
    expectValid(xml);
    const [{ reference, measured }] = readCertificate(xml).lists;
    const responses = reference.values.map(
      (x) => fit.response(new AbsUncertainty(x, 0), { extrapolate: true }).value,
    );
    expectClose(measured.values, responses, 1e-12);
  });
});
