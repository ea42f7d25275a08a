import {
  type Fit,
  ProblemBuilder,
  type Random,
  type Stated,
  seededRandom,
  type TransformName,
} from '@polycal/fit';
import { normalVariate } from '@polycal/uncertainty/low-level';

/** A variance of a² + b²|x| + c²x² + d²y² + e²/x, where y is the true response. */
type Scatter = readonly number[];

/** A simulated laboratory. */
export interface Situation {
  readonly name: string;
  /** Whether an ordinary fit should warn of its scatter or its replicates. */
  readonly expect?: 'quiet' | 'warning';
  readonly levels: readonly number[];
  /** For every level, or for each. Default 1. */
  readonly replicates?: number | readonly number[];
  /** The true curve is `curve`, or else this polynomial, constant first, over 1 + saturation·x. */
  readonly powers?: readonly number[];
  readonly curve?: (x: number) => number;
  /** The transforms that the fit is told to use. Default: none. */
  readonly transformX?: TransformName;
  readonly transformY?: TransformName;
  readonly saturation?: number;
  /** The error of each reading, and that of each preparation, which its replicates share. */
  readonly reading: Scatter;
  readonly preparation?: Scatter;
  /** The factor on the true u(y) that the fit is told. Default: it is told nothing. */
  readonly stated?: number;
  /** The step to which readings are rounded. Default: none. */
  readonly resolution?: number;
  /** One new sample is prepared and read at each of these stimuli; exactly, if `curveOnly`. */
  readonly at: readonly number[];
  readonly curveOnly?: boolean;
  /** The readings of each sample. Default 1. */
  readonly sampleReplicates?: number;
  /** For each of `at`, the median half-width that an independent sketch of the method reaches. */
  readonly width?: readonly number[];
}

/** For each of `at`: the percentage of 95 % intervals that held the truth, and their median half-width. */
export interface Performance {
  readonly held: number[];
  readonly halfWidth: number[];
}

function truthOf({ curve, powers = [], saturation = 0 }: Situation, x: number): number {
  return curve?.(x) ?? powers.reduceRight((sum, a) => sum * x + a, 0) / (1 + saturation * x);
}

function sizeOf(situation: Situation, [a = 0, b = 0, c = 0, d = 0, e = 0]: Scatter = [], x = 0): number {
  return Math.hypot(a, b * Math.sqrt(Math.abs(x)), c * x, d * truthOf(situation, x), e && e / Math.sqrt(x));
}

/** Replicate readings of one preparation. */
function read(situation: Situation, x: number, count: number, random: Random): number[] {
  const { preparation, reading, resolution } = situation;
  const prepared = truthOf(situation, x) + sizeOf(situation, preparation, x) * normalVariate(random);
  return Array.from({ length: count }, () => {
    const y = prepared + sizeOf(situation, reading, x) * normalVariate(random);
    return resolution ? Math.round(y / resolution) * resolution : y;
  });
}

/** One calibration's standards, with what the laboratory states of them. */
export function drawStandards(situation: Situation, random: Random): ProblemBuilder<Stated, 'unset'> {
  const { levels, replicates = 1, stated, reading, transformX, transformY } = situation;
  const counts = levels.map((_, i) => (typeof replicates === 'number' ? replicates : replicates[i]));
  const x = levels.flatMap((level, i) => new Array<number>(counts[i]).fill(level));
  let builder = new ProblemBuilder(
    x,
    levels.flatMap((level, i) => read(situation, level, counts[i], random)),
  );
  if (transformX) builder = builder.withIndependentTransform(transformX);
  if (transformY) builder = builder.withDependentTransform(transformY);
  return stated
    ? builder.withDependentUncertainty(x.map((at) => stated * sizeOf(situation, reading, at)))
    : builder;
}

/** A calibration that gives a sample no interval has not held the truth. */
function intervalOf(fit: Fit, readings: number[], exact: boolean): { low: number; high: number } {
  try {
    return fit
      .stimulusFromReadings(readings, { extrapolate: true, uncertainty: exact ? 0 : undefined })
      .interval();
  } catch {
    return { low: Infinity, high: -Infinity };
  }
}

/** How one kind of fit fares, and the percentage of its calibrations that warn of their scatter or their replicates. */
export function simulate(
  situation: Situation,
  kind: 'ordinary' | 'cautious',
  trials: number,
): Performance & { warned: number; suggested: number } {
  const { at, curveOnly = false, sampleReplicates = 1 } = situation;
  const random = seededRandom(1);
  const hits = at.map(() => 0);
  const halfWidths = at.map(() => new Float64Array(trials));
  let [warned, suggested] = [0, 0];
  for (let trial = 0; trial < trials; trial++) {
    const builder = drawStandards(situation, random);
    const fit = (kind === 'cautious' ? builder.cautious() : builder).build().solve();
    const codes = kind === 'ordinary' ? fit.warnings.map(({ code }) => code) : [];
    if (codes.includes('UNEQUAL_SCATTER') || codes.includes('REPLICATES_NOT_INDEPENDENT')) warned++;
    if (codes.includes('TRANSFORM_SUGGESTED')) suggested++;
    for (const [k, x] of at.entries()) {
      const readings = curveOnly ? [truthOf(situation, x)] : read(situation, x, sampleReplicates, random);
      const { low, high } = intervalOf(fit, readings, curveOnly);
      if (low <= x && x <= high) hits[k]++;
      halfWidths[k][trial] = Math.abs(high - low) / 2;
    }
  }
  return {
    held: hits.map((count) => (100 * count) / trials),
    halfWidth: halfWidths.map((all) => all.sort()[trials >> 1]),
    warned: (100 * warned) / trials,
    suggested: (100 * suggested) / trials,
  };
}
