import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AbsUncertainty, convertReading } from '@polycal/fit';
import { HyperFormula } from 'hyperformula';
import { describe, expect, test } from 'vitest';
import { problemOf } from '../../../../tools/reference/cases.ts';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import { findProgram, scratchFolder } from '../../../../tools/testing/machine.ts';
import { outputOf } from '../../../../tools/testing/run.ts';
import { exportCode } from '../../src/index.ts';
import { fits, hostile } from './fits.ts';

const folder = scratchFolder();
const [cc, python] = [findProgram('cc', 'gcc', 'clang'), findProgram('python3')];

/** The functions for a row: of its value, and of its uncertainty. */
const callsOf = ([to, v, u], name, number = String) =>
  to === 'readings'
    ? `${name('stimulus')}(${number(v)}), ${name('stimulus_uncertainty_from_readings')}(${number(v)}, ${u})`
    : `${name(to)}(${number(v)}), ${name(`${to}_uncertainty`)}(${number(v)}, ${number(u)})`;
const camel = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

/** Each takes rows of [direction, value, uncertainty] or ['readings', mean, count], and gives rows of [value, uncertainty] as text. */
const runners = {
  c(code, rows) {
    const calls = rows.map(
      (row) =>
        `printf("%.17g %.17g\\n", ${callsOf(
          row,
          (name) => `polycal_${name}`,
          (v) => v.toExponential(),
        )});`,
    );
    writeFileSync(
      join(folder, 'c.c'),
      `${code}\n#include <stdio.h>\nint main(void) {\n${calls.join('\n')}\nreturn 0;\n}\n`,
    );
    outputOf(cc, ['-std=c99', '-Wall', '-Wextra', '-Werror', '-pedantic', 'c.c', '-lm', '-o', 'c'], folder);
    return outputOf(join(folder, 'c'), [], folder);
  },
  python(code, rows) {
    writeFileSync(
      join(folder, 'p.py'),
      `${code}\n${rows.map((row) => `print(${callsOf(row, String)})`).join('\n')}\n`,
    );
    return outputOf(python, ['p.py'], folder);
  },
  js(code, rows) {
    writeFileSync(
      join(folder, 'j.mjs'),
      `${code}\n${rows.map((row) => `console.log(${callsOf(row, camel)});`).join('\n')}\n`,
    );
    return outputOf(process.execPath, ['j.mjs'], folder);
  },
  excel(code, rows) {
    const cells = code.split('\n').map((line) => line.split('\t'));
    expect(
      cells.flatMap((row, i) => ([2, 5, 8].includes(i) ? [] : row)).filter((cell) => /^[=+@-]/.test(cell)),
    ).toEqual([]);
    const sheet = HyperFormula.buildFromArray(cells, {
      licenseKey: 'gpl-v3',
      smartRounding: false,
      precisionEpsilon: 0,
    });
    const lines = rows.map(([to, v, u]) => {
      const row = { response: 2, stimulus: 5, readings: 8 }[to];
      sheet.setCellContents({ sheet: 0, row, col: 0 }, [[v, u]]);
      return [2, 3].map((col) => sheet.getCellValue({ sheet: 0, row, col })).join(' ');
    });
    return lines.join('\n');
  },
};

describe.each(['c', 'python', 'js', 'excel'])('exported %s', (target) => {
  test.skipIf((target === 'c' && !cc) || (target === 'python' && !python)).each(fits)(
    'agrees with the library for %s',
    (_, fit) => {
      const across = (to, [low, high]) =>
        [-0.01, 0, 0.013, 0.31, 0.5, 0.871, 1, 1.01].map((part) => [
          to,
          part === 1 ? high : low + part * (high - low),
          (high - low) / 5000,
        ]);
      const rows = [
        ...across('response', fit.domain),
        ...across('stimulus', fit.responseRange),
        // At the first end a curve through the origin has no uncertainty but rounding.
        ...across('readings', fit.responseRange)
          .toSpliced(1, 1)
          .map(([to, v], i) => [to, v, 1 + (i % 3)]),
      ];
      const lines = runners[target](exportCode(fit.annotate(hostile), target), rows)
        .trim()
        .split('\n');
      expect(lines).toHaveLength(rows.length);
      for (const [i, [to, v, u]] of rows.entries()) {
        const { estimate: expected } =
          to === 'readings'
            ? convertReading(fit, 'stimulus', new Array(u).fill(v))
            : convertReading(fit, to, new AbsUncertainty(v, u));
        const [value, uncertainty] = lines[i].split(' ').map(Number);
        if (!expected) expect(lines[i]).toMatch(/^(?:-?nan -?nan|#N\/A #N\/A)$/i);
        else {
          expectClose(value, expected.value, 4 * Number.EPSILON, 1e-6 * expected.uncertainty);
          expectClose(uncertainty, expected.uncertainty, 1e-6);
        }
      }
    },
  );
});

test('a curve with no inverse is not exported', () => {
  expect(
    codeOf(() => exportCode(problemOf({ x: [0, 1, 2, 3], y: [1, 0, 0.1, 1] }).solveDegree(2), 'c')),
  ).toBe('NON_MONOTONIC');
});
