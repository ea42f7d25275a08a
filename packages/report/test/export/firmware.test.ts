import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Constraint, ProblemBuilder, seededRandom } from '@polycal/fit';
import { describe, expect, test } from 'vitest';
import { FOR_AVR, onAvr, STRICT } from '../../../../tools/testing/avr.ts';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import { findProgram, scratchFolder } from '../../../../tools/testing/machine.ts';
import { outputOf, run } from '../../../../tools/testing/run.ts';
import { exportCode, exportFirmware } from '../../src/index.ts';
import { fits, hostile } from './fits.ts';

const folder = scratchFolder();
const gcc = findProgram('gcc');
const hasAvr = findProgram('avr-gcc') && findProgram('simavr');
const NONE = -(2 ** 31);

/** What a program of several exports prints. Each is compiled apart, with warnings as errors. */
function linked(exports, main, input = '', flags = []) {
  const objects = exports.map((code, k) => {
    writeFileSync(join(folder, `${k}.c`), code);
    outputOf(gcc, [...STRICT, '-O2', ...flags, '-c', `${k}.c`], folder);
    return `${k}.o`;
  });
  writeFileSync(join(folder, 'main.c'), `#include <stdint.h>\n#include <stdio.h>\n${main}`);
  outputOf(gcc, ['main.c', ...objects, '-lm', '-o', 'main'], folder);
  return run(join(folder, 'main'), [], folder, input).stdout.trim().split(/\s+/).map(Number);
}

const onHost = (code, type, readings) =>
  linked(
    [code],
    `${type} polycal_stimulus(${type});\nint main(void) { double y; while (scanf("%lf", &y) == 1) printf("%.17g\\n", (double)polycal_stimulus(y)); }`,
    readings.join('\n'),
    { int32_t: ['-mgeneral-regs-only'], float: ['-Wdouble-promotion'] }[type],
  );

/** Both ends of a range, and readings that are spread over it evenly and close to each end. */
function readingsOver([low, high], count) {
  const random = seededRandom(1);
  const parts = Array.from(
    { length: count },
    (_, k) => [random(), 1e-6 ** random(), 1 - 1e-6 ** random()][k % 3],
  );
  return [low, high, ...parts.map((part) => low + part * (high - low))];
}

const statedIn = (code) => Number(code.match(/Worst error: ([\d.e+-]*\d)/)[1]);
const scaleFor = (ends, counts) => 10 ** Math.floor(Math.log10(counts / Math.max(...ends.map(Math.abs))));

/** The worst error of some results, over the readings that the calibration converts. */
function worstOf(fit, readings, results) {
  expect(results).toHaveLength(readings.length);
  const { values } = fit.stimulusBatch(readings, 0);
  const errors = results.flatMap((result, i) =>
    Number.isNaN(values[i]) ? [] : Math.abs(result - values[i]),
  );
  expect(errors.length).toBeGreaterThan(readings.length / 2);
  return Math.max(...errors);
}

const runners = [
  ['the host', gcc, onHost, 20_000],
  ['an AVR', hasAvr, (...args) => onAvr(folder, ...args).results, 150],
];

for (const [where, isThere, resultsOf, count] of runners)
  describe.skipIf(!isThere)(`on ${where}`, () => {
    test.each(fits)('c-float keeps to its stated error for %s', (_, fit) => {
      const { code } = exportFirmware(fit.annotate(hostile), 'c-float');
      const readings = readingsOver(fit.responseRange, count);
      expect(worstOf(fit, readings, resultsOf(code, 'float', readings))).toBeLessThanOrEqual(statedIn(code));
      expect(code.slice(code.indexOf('*/'))).not.toMatch(/double|for|while/);
    });

    test.each(fits)('c-int keeps to its stated error for %s', (_, fit) => {
      const [scale, readingScale] = [scaleFor(fit.domain, 1e8), scaleFor(fit.responseRange, 1e9)];
      const { code } = exportFirmware(fit.annotate(hostile), 'c-int', { scale, readingScale });
      const counts = readingsOver(fit.responseRange, count).map((y) => Math.round(y * readingScale));
      const results = resultsOf(code, 'int32_t', counts).map((result) => result / scale);
      const readings = counts.map((each) => each / readingScale);
      expect(worstOf(fit, readings, results)).toBeLessThanOrEqual(statedIn(code));
    });
  });

const X = [0, 10, 20, 30, 40, 50];
const fitOf = (curve, u = 1) =>
  new ProblemBuilder(X, X.map(curve)).withDependentUncertainty(u).build().solve();
const line = fitOf((x) => 100 + 40 * x);
const bent = fitOf((x) => 3000 - 60 * x + 0.4 * x * x);

test.each(['c-float', 'c-int'])(
  "%s is within a tenth of the curve's uncertainty, or within what is asked",
  (target) => {
    const scaled = target === 'c-int' ? { scale: 1e6 } : {};
    const [median] = bent.stimulusBatch([3000 - 60 * 25 + 0.4 * 625], 0).uncertainties;
    expect(exportFirmware(bent, target, scaled).worstError).toBeLessThan(median / 10);
    expect(exportFirmware(bent, target, { ...scaled, maxError: 1e-4 }).worstError).toBeLessThanOrEqual(1e-4);
    expect(codeOf(() => exportFirmware(bent, target, { ...scaled, maxError: 1e-8 }))).toBe('LIMIT_EXCEEDED');
  },
);

test('types that are too coarse for the curve are warned of, and the stated error holds their rounding', () => {
  const oscillator = fitOf((x) => 1e7 + 0.05 * x, 0.001);
  expect(exportFirmware(oscillator, 'c-float')).toMatchObject({
    warning: expect.stringMatching(/^Rounding alone/),
    worstError: expect.closeTo(10.3, 0),
  });
  expect(exportFirmware(line, 'c-int').warning).toMatch(/greater scale/);
  expect(exportFirmware(line, 'c-int', { scale: 1000 }).warning).toBeUndefined();
});

test.each([
  ['c-int', { scale: 1e8 }, /stimulus of 50, times 100000000, would overflow/],
  ['c-int', { readingScale: 1e7 }, /reading of 2100, .* would overflow/],
  ['c-int', { readingScale: 1e-4 }, /do not span two integers/],
  ['c-int', { scale: 0 }, /above 0/],
  ['c-float', { scale: 10 }, /Only c-int/],
  ['c-float', { prefix: 'a(); int b' }, /not a name in C/],
])('%s with %j is refused', (target, options, message) => {
  expect(() => exportFirmware(line, target, options)).toThrow(message);
});

describe.skipIf(!gcc)('out of range', () => {
  const readings = [999, 1000, 3000, 3001];

  test.each([
    ['double', (options) => exportCode(bent, 'c', options), Number.NaN],
    ['float', (options) => exportFirmware(bent, 'c-float', options).code, Number.NaN],
    ['int32_t', (options) => exportFirmware(bent, 'c-int', options).code, NONE],
  ])('a %s has no result, or that of the nearest end', (type, codeWith, none) => {
    expect(onHost(codeWith({}), type, [999, 3001])).toEqual([none, none]);
    expectClose(onHost(codeWith({ clamp: true }), type, readings), [50, 50, 0, 0], 0, 0.01);
  });
});

test.skipIf(!gcc)('exports with different prefixes link together', () => {
  const exports = [
    exportCode(line, 'c', { prefix: 'a' }),
    exportCode(bent, 'c', { prefix: 'b' }),
    exportFirmware(line, 'c-float', { prefix: 'c' }).code,
    exportFirmware(line, 'c-int', { prefix: 'd', scale: 10 }).code,
  ];
  const main = `double a_stimulus(double), b_stimulus(double); float c_stimulus(float); int32_t d_stimulus(int32_t);
int main(void) { printf("%f %f %f %d", a_stimulus(500), b_stimulus(1960), c_stimulus(900), d_stimulus(1300)); }`;
  expectClose(linked(exports, main), [10, 20, 20, 300], 1e-6);
});

test.skipIf(!hasAvr)(
  'the export in doubles does not compile where they have 32 bits, unless it is told to',
  () => {
    writeFileSync(join(folder, 'short.c'), exportCode(line, 'c'));
    const compiled = (...flags) =>
      run('avr-gcc', [...FOR_AVR, '-std=c99', ...flags, '-c', 'short.c'], folder);
    expect(compiled()).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/#error.*c-float or c-int/),
    });
    expect(compiled('-DPOLYCAL_ALLOW_SHORT_DOUBLE').status).toBe(0);
  },
);

test.skipIf(!gcc).each([1, 2, 3])(
  'a curve of degree %d through the origin converts a reading of 0',
  (degree) => {
    const fit = new ProblemBuilder(X.slice(1), [1537, 3051, 4533, 6012, 7409])
      .withConstraint(Constraint.throughPoint(0, 0))
      .build()
      .solveDegree(degree);
    const { code, worstError } = exportFirmware(fit, 'c-float');
    expectClose(onHost(code, 'float', [0]), [0], 0, worstError);
  },
);
