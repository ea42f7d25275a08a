// A simulated instrument that is calibrated again and again.
import { type Fit, ProblemBuilder, type Random } from '@polycal/fit';
import { normalVariate } from '@polycal/uncertainty/low-level';

/** How one calibration of it is made. */
export interface Visit {
  readonly levels: number;
  /** The standard deviation of one reading. */
  readonly noise: number;
  /** Default: polycal chooses it. */
  readonly degree?: number;
  /** Whether the fit is told the noise. Default: it estimates it. */
  readonly isStated?: boolean;
  readonly cautious?: boolean;
}

export type Curve = (x: number) => number;

export const RANGE = 100;

export const straight: Curve = (x) => 0.5 + x;
/** Its bend is so slight that a fit finds it about half the time. */
export const slightlyBent: Curve = (x) => 0.5 + x + 4e-5 * x * (x - RANGE);
export const bent: Curve = (x) => 0.5 + x + 1e-3 * x * (x - RANGE);

export function calibrated(
  curve: Curve,
  { levels, noise, degree, isStated, cautious }: Visit,
  random: Random,
): Fit {
  const x = Array.from({ length: levels }, (_, i) => (RANGE * i) / (levels - 1));
  const bare = new ProblemBuilder(
    x,
    x.map((each) => curve(each) + noise * normalVariate(random)),
  );
  const builder = isStated ? bare.withDependentUncertainty(noise) : bare;
  const problem = (cautious ? builder.cautious() : builder).build();
  return degree === undefined ? problem.solve() : problem.solveDegree(degree);
}

const USUAL = { levels: 11, noise: 0.05 };

/** Instruments that do not change, with their old and their new calibration. */
export const unchanged: Record<string, readonly [Curve, Visit, Visit]> = {
  'two lines': [straight, { ...USUAL, degree: 1 }, { ...USUAL, degree: 1 }],
  'two quadratics': [bent, { ...USUAL, degree: 2 }, { ...USUAL, degree: 2 }],
  'a line and a cubic': [straight, { ...USUAL, degree: 1 }, { ...USUAL, degree: 3 }],
  'a line and a quadratic, of a slight bend': [
    slightlyBent,
    { ...USUAL, degree: 1 },
    { ...USUAL, degree: 2 },
  ],
  'degrees chosen, of a line': [straight, USUAL, USUAL],
  'degrees chosen, of a slight bend': [slightlyBent, USUAL, USUAL],
  'five times the scatter': [bent, { ...USUAL, degree: 2 }, { ...USUAL, noise: 0.25, degree: 2 }],
  'five times the scatter, in few standards': [
    straight,
    { levels: 30, noise: 0.05, degree: 1 },
    { levels: 5, noise: 0.25, degree: 1 },
  ],
  'five times the scatter, and degrees chosen': [slightlyBent, USUAL, { ...USUAL, noise: 0.25 }],
  'stated uncertainties': [
    slightlyBent,
    { ...USUAL, isStated: true },
    { ...USUAL, noise: 0.1, isStated: true },
  ],
  'cautious fits': [slightlyBent, { ...USUAL, cautious: true }, { ...USUAL, cautious: true }],
};

/** An instrument whose gain drifts steadily, and which is calibrated once a year. */
export interface Drifting {
  /** The change in a year, at the top of the range. */
  readonly perYear: number;
  /** The standard deviation of an offset that each calibration has, and does not know of. */
  readonly wander: number;
  readonly tolerance: number;
}

export const drifting: Record<string, Drifting> = {
  'a fast drift': { perYear: 0.3, wander: 0, tolerance: 0.5 },
  'a slow drift': { perYear: 0.1, wander: 0, tolerance: 0.3 },
  'calibrations that scatter more than they say': { perYear: 0.3, wander: 0.05, tolerance: 0.6 },
};

const FIRST_YEAR = 2010;
const YEAR = 365.25 * 86_400_000;

/** The instrument's true curve on a date. */
export function curveOn({ perYear }: Drifting, date: string): Curve {
  const years = (Date.parse(date) - Date.UTC(FIRST_YEAR, 0)) / YEAR;
  return (x) => straight(x) + (perYear * years * x) / RANGE;
}

export function historyOf(instrument: Drifting, count: number, random: Random): Fit[] {
  return Array.from({ length: count }, (_, k) => {
    const date = `${FIRST_YEAR + k}-01-01`;
    const [curve, offset] = [curveOn(instrument, date), instrument.wander * normalVariate(random)];
    return calibrated((x) => curve(x) + offset, USUAL, random).annotate({
      facts: [{ key: 'date', value: date }],
    });
  });
}
