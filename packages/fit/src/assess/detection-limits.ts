import { findRoot } from '@polycal/solver';
import { coverageFactor, tQuantile, type Uncertainty, type UncertaintyLike } from '@polycal/uncertainty';
import type { Calibration } from '../curve/calibration.ts';
import { requireNumber } from '../evaluate/check-reading.ts';
import { meanReading, type ScatterOptions, scatterInward } from '../evaluate/reading-scatter.ts';
import { modelError, readingError } from '../evaluate/result-errors.ts';
import { PolyCalError } from '../outcome/error.ts';
import { varies } from '../scatter/laws.ts';
import { undoInterval, undone } from '../transform/transform.ts';
import { type Axis, axesOf, inward, outward } from '../units/axis.ts';
import { valueOutward } from '../units/edge.ts';

/** Options of `detectionLimits`. `weight` and `uncertainty` are those of a reading near the blank. */
export interface DetectionOptions extends ScatterOptions {
  /** The risk of calling a blank positive. Default 0.05. */
  readonly alpha?: number;
  /** The risk of missing a sample at the detection limit. Default: `alpha`. */
  readonly beta?: number;
  /** The quantification limit is where the interval's half-width is 1/k of the result. Default 3. */
  readonly k?: number;
  /** Readings averaged for each sample. Default 1. */
  readonly replicates?: number;
  /** The stimulus of a blank. Default 0. */
  readonly blank?: number;
}

/** Limits by the calibration-curve method. All but the first are stimuli. */
export interface DetectionLimits {
  /** The response past which a sample is declared to differ from the blank. */
  readonly criticalResponse: number;
  /** The stimulus at the critical response: a blank exceeds it with the risk `alpha`. */
  readonly decision: number;
  /** The least stimulus that is missed with no more than the risk `beta`. */
  readonly detection: number;
  /**
   * The least stimulus whose interval is narrow enough, by `k`. It is `null` if no stimulus in the domain is
   * measured that well.
   */
  readonly quantification: number | null;
}

function checked(options: DetectionOptions): Required<Omit<DetectionOptions, keyof ScatterOptions>> {
  const { alpha = 0.05, beta = alpha, k = 3, replicates = 1, blank = 0 } = options;
  if (
    !(
      alpha > 0 &&
      alpha < 0.5 &&
      beta > 0 &&
      beta <= 0.5 &&
      k > 0 &&
      Number.isInteger(replicates) &&
      replicates >= 1
    )
  ) {
    throw new PolyCalError(
      'INVALID_OPTION',
      `alpha is ${alpha}, beta ${beta}, k ${k} and replicates ${replicates}. Give risks between 0 and 0.5, k above 0 and a whole number of replicates.`,
    );
  }
  return { alpha, beta, k, replicates, blank: requireNumber(blank, 'blank') };
}

function fittedBlank(axis: Axis | undefined, blank: number): number {
  const fitted = inward(axis, blank);
  if (!axis || (Number.isFinite(fitted) && axis.transform.derivative(blank) > 0)) return fitted;
  throw new PolyCalError(
    'INVALID_OPTION',
    `Detection limits are measured up from the blank, ${blank}, and a curve in the ${axis.transform.name} of the stimulus does not start there. Fit the lowest standards without the transform.`,
  );
}

function requireMonotonicFrom({ series, parts }: Calibration, blank: number): void {
  const top = series.domain[1];
  const [from, to] = [blank, top].map((x) => undone(parts.data.transforms?.stimulus, x));
  if (!(blank < top))
    throw new PolyCalError(
      'OUT_OF_RANGE',
      `The blank ${from} is not below the top of the domain, ${to}. Give the stimulus of a blank.`,
    );
  if (!parts.monotonic || !series.onDomain([blank, top]).isMonotonic())
    throw new PolyCalError(
      'NON_MONOTONIC',
      `The curve turns over between the blank ${from} and ${to}. Add standards near the blank.`,
    );
}

/** A reading's uncertainty, and whether it rests on the calibration's scale. */
interface Scatter {
  readonly reading: UncertaintyLike;
  readonly scaled: boolean;
}

/** How a sample at x scatters: as the blank does, or as the calibration's rule or shape says where that is more. */
function scatterAlong(
  calibration: Calibration,
  replicates: number,
  blank: number,
  options: ScatterOptions,
): (x: number) => Scatter {
  const { series, parts } = calibration;
  const given = options.weight !== undefined || options.uncertainty !== undefined;
  if (parts.data.weights && !given)
    throw new PolyCalError(
      'INVALID_UNCERTAINTY',
      'Relative weights do not tell how a blank scatters. Give the weight or the uncertainty of a blank reading.',
    );
  const likeBlank = meanReading(calibration, replicates, options);

  return (x) => {
    const y = series.evaluate(x);
    const reading = likeBlank(x, y);
    const weight = calibration.scatter.law.weightAt(x, y);
    const own =
      given &&
      varies(calibration.scatter.law) &&
      x !== blank &&
      weight > 0 &&
      weight < Infinity &&
      meanReading(calibration, replicates, {})(x, y);
    if (own && own.uncertainty > reading.uncertainty) return { reading: own, scaled: true };
    return { reading, scaled: options.uncertainty === undefined };
  };
}

/** The least stimulus above the blank at which a shortfall is made up, or `null`. */
function firstReached(shortfall: (x: number) => number, blank: number, top: number): number | null {
  const grid = Array.from(
    { length: 161 },
    (_, i) => blank + (i > 0 ? (top - blank) * 2 ** ((i - 160) / 4) : 0),
  );
  const first = grid.findIndex((x) => shortfall(x) <= 0);
  if (first < 0) return null;
  return first === 0 ? blank : findRoot(shortfall, [grid[first - 1], grid[first]], { tolerance: 1e-13 }).root;
}

export function limitsOf(calibration: Calibration, options: DetectionOptions): DetectionLimits {
  const { alpha, beta, k, replicates, blank: statedBlank } = checked(options);
  const axes = axesOf(calibration);
  const blank = fittedBlank(axes.stimulus, statedBlank);
  requireMonotonicFrom(calibration, blank);
  const { series, inverse, slope, scatter } = calibration;
  const top = series.domain[1];
  const direction = Math.sign(series.evaluate(top) - series.evaluate(blank));
  const blankResponse = valueOutward(calibration, 'response', series.evaluate(blank));
  const factor = Math.abs(axes.response?.transform.derivative(blankResponse) ?? 1);
  if (factor === Infinity && (options.uncertainty ?? options.weight))
    throw new PolyCalError(
      'INVALID_UNCERTAINTY',
      'The response to a blank is 0, where its transform can carry no uncertainty. Fit the lowest standards without the transform.',
    );
  const scatterAt = scatterAlong(calibration, replicates, blank, scatterInward(calibration, options, factor));

  /** The error of a reading at x, less that of the curve at `from`. */
  const netError = (x: number, from: number): Uncertainty => {
    const { reading, scaled } = scatterAt(x);
    return modelError(calibration, from, scaled ? reading.dof : undefined).sub(readingError(reading));
  };
  const margin = (risk: number, x: number): number => {
    const { uncertainty, dof } = netError(x, blank);
    return -tQuantile(risk, dof) * uncertainty;
  };
  const tooHigh = (): PolyCalError =>
    new PolyCalError(
      'OUT_OF_RANGE',
      'The detection limit lies above every standard: this calibration cannot tell them from a blank.',
    );
  const stimulusOf = (y: number): number => {
    const x = inverse.inside(y)[0] ?? inverse.outside(y);
    if (x !== undefined && x <= top) return x;
    throw tooHigh();
  };

  const criticalResponse = series.evaluate(blank) + direction * margin(alpha, blank);
  const detection = scatter.isUniform
    ? stimulusOf(criticalResponse + direction * margin(beta, blank))
    : firstReached((x) => margin(beta, x) - direction * (series.evaluate(x) - criticalResponse), blank, top);
  if (detection === null) throw tooHigh();
  const excessWidth = (x: number): number => {
    const { uncertainty, dof } = netError(x, x);
    const widths = (k * coverageFactor(1 - alpha, dof) * uncertainty) / Math.abs(slope.evaluate(x));
    if (!axes.stimulus) return widths - (x - blank);
    const [low, high] = undoInterval(axes.stimulus.transform, x - widths / k, x + widths / k);
    return (k * (high - low)) / 2 - (outward(axes.stimulus, x) - statedBlank);
  };
  const quantification = firstReached(excessWidth, blank, top);
  return Object.freeze({
    criticalResponse: valueOutward(calibration, 'response', criticalResponse),
    decision: outward(axes.stimulus, stimulusOf(criticalResponse)),
    detection: outward(axes.stimulus, detection),
    quantification: quantification === null ? null : outward(axes.stimulus, quantification),
  });
}
