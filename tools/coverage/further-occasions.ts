// Laboratories of our own for fits over occasions: the hard cases, and occasions together with the other options.
import type { OccasionLab } from './occasion-lab.ts';

const DAYS = {
  powers: [0.01, 0.05],
  levels: [0, 2, 5, 10, 15, 20],
  occasions: 5,
  replicates: 2,
  between: [0.004, 0.0006],
  reading: 0.003,
  at: [1, 10, 19],
};

const DECADES = {
  powers: [0, 120],
  levels: [1, 3, 10, 30, 100, 300, 1000],
  occasions: 4,
  replicates: 2,
  between: [],
  gain: 0.03,
  reading: 0,
  relative: 0.02,
  at: [2, 50, 800],
};

const GAUGE = {
  powers: [4, -0.16, 2e-4],
  levels: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100],
  occasions: 3,
  between: [0.004, 5e-5],
  reading: 0.002,
  at: [5, 50, 95],
};

export const furtherOccasions: OccasionLab[] = [
  { ...DAYS, name: 'same-standards', standard: 0.01 },
  { ...DAYS, name: 'same-standards-no-occasion-effect', standard: 0.006, between: [] },
  { ...DAYS, name: 'same-standards-faint', standard: 0.0015, between: [0.001] },
  { ...GAUGE, name: 'same-standards-three-mountings', standard: 0.01 },
  { ...DAYS, name: 'two-occasions', occasions: 2 },
  { ...DAYS, name: 'two-occasions-faint', occasions: 2, between: [0.003] },
  { ...DAYS, name: 'two-occasions-large', occasions: 2, between: [0.02, 0.002] },
  { ...GAUGE, name: 'two-mountings', occasions: 2 },
  {
    ...DAYS,
    name: 'one-occasion-eightfold',
    occasions: 4,
    replicates: [8, 1, 1, 1],
    between: [0.01, 0.0015],
  },
  { ...DAYS, name: 'one-occasion-eightfold-faint', occasions: 4, replicates: [1, 1, 8, 1], between: [0.002] },
  { ...GAUGE, name: 'three-mountings-falling' },
  { ...DAYS, name: 'twenty-days', occasions: 20, replicates: 1 },
  { ...DAYS, name: 'three-levels', levels: [0, 10, 20], occasions: 4, replicates: 1 },
  { ...DAYS, name: 'prepared-daily-read-thrice', replicates: 3, preparation: 0.008, sampleReplicates: 3 },
  {
    ...DAYS,
    name: 'stated-uncertainties',
    stated: 0.003,
    options: (builder) => builder.withDependentUncertainty(0.003),
  },
  {
    ...DAYS,
    name: 'understated-by-half',
    between: [0.001],
    stated: 0.0015,
    options: (builder) => builder.withDependentUncertainty(0.0015),
  },
  {
    ...DAYS,
    name: 'shared-stock',
    stock: 0.02,
    options: (builder, x) => builder.withIndependentSharedError(x.map((each) => 0.02 * each)),
  },
  { ...DECADES, name: 'weight-rule', options: (builder) => builder.withWeights('1/x^2') },
  {
    ...DECADES,
    name: 'logarithms',
    options: (builder) => builder.withIndependentTransform('ln').withDependentTransform('ln'),
  },
  { ...DECADES, name: 'cautious-constant-cv', options: (builder) => builder.cautious() },
  {
    ...DECADES,
    name: 'cautious-gain-beside-noise',
    relative: 0,
    reading: 20,
    options: (builder) => builder.cautious(),
  },
  {
    ...DECADES,
    name: 'cautious-offset-beside-cv',
    gain: 0,
    between: [100],
    options: (builder) => builder.cautious(),
  },
  {
    ...DAYS,
    name: 'cautious-saturating',
    curve: (x) => (0.06 * x) / (1 + 0.02 * x),
    options: (builder) => builder.cautious(),
  },
];
