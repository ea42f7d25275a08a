import { l2Norm } from '@polycal/linalg/low-level';
import { findRoot } from '@polycal/solver';
import { coverageFactor, tQuantile } from '@polycal/uncertainty';
import type { Calibration } from '../curve/calibration.ts';
import { requireNumber } from '../evaluate/check-reading.ts';
import { meanReading, type ScatterOptions } from '../evaluate/reading-scatter.ts';
import { responseAt } from '../evaluate/response.ts';
import { stimulusAt } from '../evaluate/stimulus.ts';
import { PolyCalError } from '../outcome/error.ts';
import { numberInMessage } from '../outcome/number-in-message.ts';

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
  /** `null` if no stimulus in the domain is measured well enough. */
  readonly quantification: number | null;
}

export function limitsOf(calibration: Calibration, options: DetectionOptions): DetectionLimits {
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
  const { series, inverse, parts } = calibration;
  const top = series.domain[1];
  if (!(requireNumber(blank, 'blank') < top)) {
    throw new PolyCalError(
      'OUT_OF_RANGE',
      `The blank ${blank} is not below the top of the domain, ${top}. Give the stimulus of a blank.`,
    );
  }
  if (!parts.monotonic || !series.onDomain([blank, top]).isMonotonic()) {
    throw new PolyCalError(
      'NON_MONOTONIC',
      `The curve turns over between the blank ${blank} and ${top}. Add standards near the blank.`,
    );
  }
  if (parts.data.weights && options.weight === undefined && options.uncertainty === undefined) {
    throw new PolyCalError(
      'INVALID_UNCERTAINTY',
      'Relative weights do not tell how a blank scatters. Give the weight or the uncertainty of a blank reading.',
    );
  }
  const readingAt = meanReading(calibration, replicates, options);
  const atBlank = responseAt(calibration, { value: blank, uncertainty: 0 });
  const net = atBlank.sub(readingAt(blank, atBlank.value));
  const rise = Math.sign(series.evaluate(top) - atBlank.value) * net.uncertainty;
  const criticalResponse = atBlank.value - tQuantile(alpha, net.dof) * rise;
  const stimulusOf = (y: number): number => {
    const x = inverse.inside(y)[0] ?? inverse.outside(y);
    if (x !== undefined && x <= top) return x;
    throw new PolyCalError(
      'OUT_OF_RANGE',
      `The limit, at response ${numberInMessage(y)}, lies above every standard: this calibration cannot tell them from a blank.`,
    );
  };

  const own = readingAt(blank, atBlank.value).uncertainty;
  const shortfall = (x: number): number => {
    const { dof } = stimulusAt(calibration, x, readingAt(x, series.evaluate(x)), {});
    const u = Math.hypot(own, l2Norm(calibration.loadings(x))) / Math.abs(calibration.slope.evaluate(x));
    return k * coverageFactor(1 - alpha, dof) * u - (x - blank);
  };
  const grid = Array.from(
    { length: 161 },
    (_, i) => blank + (i > 0 ? (top - blank) * 2 ** ((i - 160) / 4) : 0),
  );
  const first = grid.findIndex((x) => shortfall(x) <= 0);
  return Object.freeze({
    criticalResponse,
    decision: stimulusOf(criticalResponse),
    detection: stimulusOf(criticalResponse - tQuantile(beta, net.dof) * rise),
    quantification:
      first < 0
        ? null
        : first === 0
          ? blank
          : findRoot(shortfall, [grid[first - 1], grid[first]], { tolerance: 1e-13 }).root,
  });
}
