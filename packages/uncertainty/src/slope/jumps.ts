import type { RealFunction } from './smooth-slope.ts';

/** Uneven, so that they cannot fall into step with a staircase. */
const CUTS = [0, 0.2137, 0.4781, 0.7573, 1];
const LEVELS = 24;
/** A quarter of a smooth curve is about 16 times straighter than the whole. */
const PLAIN = 100;
/** A departure from a line that is this small a part of f's variation cannot harm a slope. */
const HARMLESS = 1e-10;

/** Where f jumps, and by how much. */
export interface Jump {
  readonly at: number;
  /** `Infinity` at a pole, and where f is not defined. */
  readonly size: number;
}

/** An interval, cut in four. */
interface Survey {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  /** How far each quarter departs from the slope of the others. */
  readonly departures: readonly number[];
  readonly worst: number;
}

function surveyOf(f: RealFunction, low: number, high: number): Survey {
  const xs = CUTS.map((cut) => low + cut * (high - low));
  const ys = xs.map((x) => f(x));
  const slopes = ys.slice(1).map((y, k) => (y - ys[k]) / (xs[k + 1] - xs[k]));
  const [, second, third] = slopes.toSorted((a, b) => a - b);
  const typical = Math.abs(second) < Math.abs(third) ? second : third;
  const departures = slopes.map((slope, k) => Math.abs(slope - typical) * (xs[k + 1] - xs[k]));
  return { xs, ys, departures, worst: Math.max(...departures) };
}

/** The quarter that departs most. On a staircase that may be the one without a step, so if it proves plain the others are tried. */
function roughestQuarter(f: RealFunction, { xs, departures, worst }: Survey): Survey {
  const quarter = (k: number): Survey => surveyOf(f, xs[k], xs[k + 1]);
  const likeliest = quarter(departures.indexOf(worst));
  if (!(likeliest.worst < worst / PLAIN)) return likeliest;
  return departures.map((_, k) => quarter(k)).reduce((a, b) => (b.worst > a.worst ? b : a));
}

/** A jump of f between two points. Its roughest quarter is cut up again and again: where f is continuous the roughness dies away. */
export function jumpBetween(f: RealFunction, from: number, to: number): Jump | undefined {
  let survey = surveyOf(f, from, to);
  const variation = Math.max(...survey.ys) - Math.min(...survey.ys);
  const departures: number[] = [];
  for (;;) {
    const { xs, ys, worst } = survey;
    if (!Number.isFinite(worst)) return { at: xs[0], size: Infinity };
    if (worst <= HARMLESS * variation + 8 * Number.EPSILON * Math.max(...ys.map(Math.abs))) return undefined;
    departures.unshift(worst);
    if (departures.length === LEVELS || xs[4] - xs[0] < 100 * Number.EPSILON * Math.abs(xs[0]))
      return { at: xs[0], size: worst > 4 * departures[5] ? Infinity : worst };
    survey = roughestQuarter(f, survey);
  }
}
