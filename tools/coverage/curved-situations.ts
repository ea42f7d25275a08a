import type { Situation } from './situation.ts';

const COPIES = [10, 100, 1e3, 1e4, 1e5, 1e6];
const TWOFOLD = Array.from({ length: 8 }, (_, i) => 5 * 2 ** i);

const cycles = (copies: number): number => 38 - 3.35 * Math.log10(copies);

/** The four-parameter logistic, which goes from `zero` to `top` and is halfway at `middle`. */
export const logistic =
  (zero: number, top: number, middle: number, slope: number) =>
  (x: number): number =>
    top + (zero - top) / (1 + (x / middle) ** slope);

const qpcr = {
  levels: COPIES,
  replicates: 3,
  curve: cycles,
  transformX: 'log10',
  at: [30, 3e3, 3e5],
} as const;
const powerLaw = {
  levels: [1, 3, 10, 30, 100, 300],
  replicates: 2,
  transformX: 'ln',
  transformY: 'ln',
  at: [1.5, 20, 200],
} as const;
const decay = {
  levels: [0, 1, 2, 3, 4, 5],
  replicates: 2,
  curve: (x: number) => 100 * Math.exp(-0.8 * x),
  transformY: 'ln',
  at: [0.3, 2.5, 4.7],
} as const;
const immunoassay = { levels: TWOFOLD, replicates: 2, transformX: 'ln', at: [9, 60, 400] } as const;

/** Simulated laboratories that fit in a logarithm. The last four have S-shaped curves, which no polynomial follows exactly. */
export const curvedSituations: Situation[] = [
  { name: 'log-equal-scatter', ...qpcr, reading: [0.1] },
  { name: 'log-few-copies-scatter-most', ...qpcr, reading: [0.05, 0, 0, 0, 1.4] },
  { name: 'log-shared-preparation', ...qpcr, reading: [0.04], preparation: [0.1] },
  { name: 'log-log-constant-cv', ...powerLaw, curve: (x) => 4 * x ** 0.8, reading: [0, 0, 0, 0.02] },
  { name: 'log-log-detector-noise', ...powerLaw, curve: (x) => 4 * x ** 1.4, reading: [0.3, 0, 0, 0.005] },
  { name: 'log-decay-constant-cv', ...decay, reading: [0, 0, 0, 0.02] },
  { name: 'log-decay-detector-noise', ...decay, reading: [0.1] },
  { name: 'sigmoid-rising', ...immunoassay, curve: logistic(0.05, 2.8, 90, 1.1), reading: [0.01] },
  {
    name: 'sigmoid-rising-constant-cv',
    ...immunoassay,
    curve: logistic(0.05, 2.8, 90, 1.1),
    reading: [0.003, 0, 0, 0.02],
  },
  { name: 'sigmoid-falling', ...immunoassay, curve: logistic(2, 0.1, 50, 1), reading: [0.005, 0, 0, 0.015] },
  {
    name: 'sigmoid-log-log',
    ...immunoassay,
    transformY: 'ln',
    curve: logistic(0.05, 2.8, 150, 1.2),
    reading: [0.002, 0, 0, 0.025],
  },
];
