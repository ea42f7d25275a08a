// Published figures for a certificate's curve and a result formula, worked out through the command, and for conformity.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { conformity } from '@polycal/conformity';
import { polycal } from '../testing/run.ts';
import { outsideCases } from './cases.ts';
import { type Comparison, halfUnit } from './published.ts';

/** A figure's name, its published value and ours. */
type Figure = [string, number, number];

interface Row {
  value: number;
  uncertainty: number;
  measured: { value: number; uncertainty: number };
  budget: { label: string; contribution: number }[];
}

/** The JSON that the last of some commands prints. They run in an empty folder that has these files. */
function printedBy<T>(files: Record<string, string>, ...commands: string[][]): T {
  const folder = mkdtempSync(join(tmpdir(), 'polycal-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const runs = commands.map((command) => polycal(folder, command));
    const failed = runs.find(({ status }) => status !== 0);
    if (failed) throw new Error(failed.stderr);
    return JSON.parse(runs[runs.length - 1].stdout);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

interface Certified {
  a: [number, number];
  b: [number, number];
  correlation: number;
  rectangularHalfWidths: { eRes: number; eLin: number };
  x: number[];
  expected: { p: number[]; U_k2: number[] };
}

/** The certificate gives the pressure from the reading, and so is defined as an inverse. */
function kessel({
  a,
  b,
  correlation,
  rectangularHalfWidths: { eRes, eLin },
  x,
  expected,
}: Certified): Figure[] {
  const across = correlation * a[1] * b[1];
  const rows = printedBy<Row[]>(
    { 'v.csv': `${a[1] ** 2},${across}\n${across},${b[1] ** 2}\n` },
    `define --inverse --coefficients ${a[0]},${b[0]} --domain 0,${x.at(-1)} --covariance v.csv --shared-uy eRes=${eRes}:rect --shared-ux eLin=${eLin}:rect -o c.json`.split(
      ' ',
    ),
    ['stimulus', 'c.json', ...x.map((each) => `${each}+-0`), '--json'],
  );
  return rows.flatMap(({ value, uncertainty }, k): Figure[] => [
    [`p[${k}]`, expected.p[k], value],
    [`U[${k}]`, expected.U_k2[k], 2 * uncertainty],
  ]);
}

interface Leached {
  x: number[];
  y: number[];
  sampleReadings: number[];
  inputs: Record<string, string | { value: number; u?: number; triangular?: number; rectangular?: number }>;
  expected: { c0: number[]; r: number[]; contributions: Record<string, number> };
}

/** The source joins several of our lines in each of these. */
const LINES: Record<string, string[]> = {
  c0: ['calibration', 'reading'],
  aV: ['dia', 'shape'],
  VL: ['fill', 'mark', 'temp', 'cal'],
};

function eurachem({ x, y, sampleReadings, inputs, expected }: Leached): Figure[] {
  const given = Object.entries(inputs).flatMap(([name, input]) => {
    if (typeof input === 'string') return [];
    const { value, u, triangular, rectangular } = input;
    const shape = triangular ? ':tri' : rectangular ? ':rect' : '';
    // The source's own name for the reading of the cylinder is our name for that of the sample.
    return [
      '--given',
      `${name === 'reading' ? 'mark' : name}=${value}+-${u ?? triangular ?? rectangular}${shape}`,
    ];
  });
  const rows = [
    ...x.map((each, i) => `,${each},${y[i]}`),
    ...sampleReadings.map((each) => `leachate,,${each}`),
  ];
  const formula = 'r = x * (332*fill*mark + temp + cal)/1000 / (pi*(dia/2)^2*shape) * fAcid * fTime * fTemp';
  const {
    samples: [result],
  } = printedBy<{ samples: Row[] }>({ 'a5.csv': ['name,x,y', ...rows].join('\n') }, [
    'fit',
    'a5.csv',
    '--degree',
    '1',
    '--group',
    'name',
    '--formula',
    formula,
    ...given,
    '--budget',
    '--json',
  ]);
  const contributionOf = (name: string): number =>
    Math.hypot(
      ...result.budget
        .filter(({ label }) => (LINES[name] ?? [name]).includes(label))
        .map(({ contribution }) => contribution),
    );
  return [
    ['c0', expected.c0[0], result.measured.value],
    ['u(c0)', expected.c0[1], result.measured.uncertainty],
    ['r', expected.r[0], result.value],
    ['u(r)', expected.r[1], result.uncertainty],
    ...Object.entries(expected.contributions).map(
      ([name, size]): Figure => [`contribution of ${name}`, size, contributionOf(name)],
    ),
  ];
}

interface Risks {
  tolerance: [number, number];
  cases: { value: number; u: number; risk: number }[];
}

/** The specific risk is the probability of being outside the limits. */
const risks = ({ tolerance: [lower, upper], cases }: Risks): Figure[] =>
  cases.map(({ value, u, risk }) => [
    `risk at ${value}`,
    risk,
    1 - conformity({ value, uncertainty: u }, { lower, upper }).probability,
  ]);

type Published = Certified & Leached & Risks;

/** Each case, with the end of the address of its source. */
const CASES: [name: string, source: string, figures: (c: Published) => Figure[]][] = [
  ['certificate-coefficients-kessel', 'linear_cal_functions.rst', kessel],
  ['conformity-specific-risk', 'test_risk.py', risks],
  ['formula-budget-eurachem-a5', 'CITAC_A5.rst', eurachem],
];

/** The source prints a pressure to six digits, and leaves out zeros at their end. */
const toleranceOf = (figure: string, published: number): number =>
  figure.startsWith('p[') ? 5e-6 * 10 ** Math.floor(Math.log10(published || 1)) : halfUnit(published);

export const lifecycleCases = (): { name: string; comparisons(): Comparison[] }[] =>
  outsideCases<Published & { source: string }>('lifecycle').flatMap((c) =>
    CASES.filter(([, source]) => c.source.endsWith(source)).map(([name, , figuresOf]) => ({
      name,
      comparisons: () =>
        figuresOf(c).map(([figure, published, computed]) => ({
          name,
          figure,
          published,
          computed,
          tolerance: toleranceOf(figure, published),
        })),
    })),
  );
