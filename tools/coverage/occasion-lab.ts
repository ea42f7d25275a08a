import { type Fit, ProblemBuilder, type Random, type Stated, seededRandom } from '@polycal/fit';
import { normalVariate } from '@polycal/uncertainty/low-level';

type Builder = ProblemBuilder<Stated, Stated>;

/** A simulated laboratory that measures its standards on several occasions. */
export interface OccasionLab {
  readonly name: string;
  readonly levels: readonly number[];
  readonly occasions: number;
  /** For every occasion, or for each. Default 1. */
  readonly replicates?: number | readonly number[];
  /** The pairs of occasion and level that were not measured. */
  readonly missing?: readonly (readonly number[])[];
  /** The mean curve is `curve`, or else this polynomial, constant first. */
  readonly powers?: readonly number[];
  readonly curve?: (x: number) => number;
  /** Each occasion adds a polynomial whose coefficients are normal, with these standard deviations. */
  readonly between: readonly number[];
  /** The standard deviation of each occasion's gain, as a fraction. Default 0. */
  readonly gain?: number;
  /** The scatter of a reading within an occasion, and its further part as a fraction of the response. */
  readonly reading: number;
  readonly relative?: number;
  /** The error of each standard, which is the same on every occasion. Default 0. */
  readonly standard?: number;
  /** The error of each preparation on each occasion, which its replicates share. Default 0. */
  readonly preparation?: number;
  /** The relative error of a stock solution that all the standards share. Default 0. */
  readonly stock?: number;
  /** The readings of each sample, and the uncertainty that is stated for each. Default: one, with none. */
  readonly sampleReplicates?: number;
  readonly stated?: number;
  /** What the fit is told besides the occasions. Default: nothing. */
  readonly options?: (builder: ProblemBuilder, x: readonly number[]) => Builder;
  readonly at: readonly number[];
  /** For each of `at`, the median half-width that an independent sketch of the method reaches. */
  readonly width?: readonly number[];
}

/** For each of `at`: the percentages of 95 % intervals that held the mean curve and a sample, and the median half-width for a sample. */
export interface OccasionPerformance {
  readonly curve: number[];
  readonly reading: number[];
  readonly halfWidth: number[];
  /** The percentage of fits that warned of anything but having only two occasions. */
  readonly warned: number;
}

const polynomial = (powers: readonly number[], x: number): number =>
  powers.reduceRight((sum, a) => sum * x + a, 0);
const truthOf = ({ curve, powers = [] }: OccasionLab, x: number): number =>
  curve?.(x) ?? polynomial(powers, x);

/** Draws an occasion, and returns the way to read one preparation on it so many times. */
function occasionOf(lab: OccasionLab, random: Random): (x: number, count: number) => number[] {
  const effects = lab.between.map((size) => size * normalVariate(random));
  const gain = 1 + (lab.gain ?? 0) * normalVariate(random);
  return (x, count) => {
    const y =
      gain * truthOf(lab, x) + polynomial(effects, x) + (lab.preparation ?? 0) * normalVariate(random);
    return Array.from(
      { length: count },
      () => y + Math.hypot(lab.reading, (lab.relative ?? 0) * y) * normalVariate(random),
    );
  };
}

export function fitOf(lab: OccasionLab, random: Random): Fit {
  const { levels, replicates = 1, missing = [], options = (builder) => builder } = lab;
  const errors = levels.map(() => (lab.standard ?? 0) * normalVariate(random));
  const stock = 1 + (lab.stock ?? 0) * normalVariate(random);
  const points = Array.from({ length: lab.occasions }, (_, s) => {
    const read = occasionOf(lab, random);
    const count = typeof replicates === 'number' ? replicates : replicates[s];
    return levels.flatMap((x, l) =>
      missing.some(([a, b]) => a === s && b === l)
        ? []
        : read(stock * x, count).map((y) => ({ s, x, y: y + errors[l] })),
    );
  }).flat();
  const x = points.map((point) => point.x);
  const builder = new ProblemBuilder(
    x,
    points.map(({ y }) => y),
  ).withOccasions(points.map(({ s }) => s));
  return options(builder, x).build().solve();
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

export function simulateOccasions(lab: OccasionLab, trials: number): OccasionPerformance {
  const random = seededRandom(28038);
  const tallies = lab.at.map(() => ({ curve: 0, reading: 0, widths: [] as number[] }));
  let warned = 0;
  for (let trial = 0; trial < trials; trial++) {
    const fit = fitOf(lab, random);
    if (fit.warnings.some(({ code }) => code !== 'FEW_OCCASIONS')) warned++;
    const read = occasionOf(lab, random);
    for (const [k, x] of lab.at.entries()) {
      const band = fit.response({ value: x, uncertainty: 0 }).interval();
      if (band.low <= truthOf(lab, x) && truthOf(lab, x) <= band.high) tallies[k].curve++;
      const readings = read(x, lab.sampleReplicates ?? 1);
      try {
        const { low, high } = fit
          .stimulusFromReadings(readings, { extrapolate: true, uncertainty: lab.stated })
          .interval();
        if (low <= x && x <= high) tallies[k].reading++;
        tallies[k].widths.push((high - low) / 2);
      } catch {
        // A reading with no result counts as a miss.
      }
    }
  }
  return {
    curve: tallies.map(({ curve }) => (100 * curve) / trials),
    reading: tallies.map(({ reading }) => (100 * reading) / trials),
    halfWidth: tallies.map(({ widths }) => median(widths)),
    warned: (100 * warned) / trials,
  };
}
