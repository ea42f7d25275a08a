// `pnpm mutation`: plants one small fault at a time in the mathematics, and counts those that the tests notice.
import { resolve } from 'node:path';

const MATHEMATICS = [
  'packages/fit/src/{transform,problem,solve,degree,cautious,curve,units,evaluate,batch,assess,results}/**/*.ts',
  'packages/uncertainty/src/{distributions,lineage,inputs,slope,propagation,monte-carlo}/*.ts',
  'packages/uncertainty/src/number/uncertainty.ts',
];

/** What only checks input, lays out memory or words a message. */
const NOT_MATHEMATICS = [
  '*.generated',
  'allocate',
  'read-input',
  'check-*',
  'candidates',
  'parse',
  'kernels/{index,simd}',
];

// The tests run in a copy of the project, from which a relative path would lead elsewhere.
process.env.POLYCAL_REFERENCE_DIR = resolve(process.env.POLYCAL_REFERENCE_DIR ?? '../shared/reference');

export default {
  plugins: ['./tools/mutation/runner.mjs', './tools/mutation/ignore-errors.mjs'],
  testRunner: 'bundled',
  ignorers: ['errors'],
  mutate: [...MATHEMATICS, ...NOT_MATHEMATICS.map((name) => `!**/${name}.ts`)],
  mutator: { excludedMutations: ['StringLiteral', 'Regex'] },
  disableTypeChecks: false,
  ignorePatterns: ['dist', '.turbo', '.scratch'],
  tempDirName: '.scratch/mutation/sandbox',
  reporters: ['progress-append-only', 'clear-text', 'json', 'html'],
  clearTextReporter: { reportMutants: false, reportTests: false },
  jsonReporter: { fileName: '.scratch/mutation/report.json' },
  htmlReporter: { fileName: '.scratch/mutation/report.html' },
  timeoutMS: 6000,
  timeoutFactor: 0.02,
  dryRunTimeoutMinutes: 20,
};
