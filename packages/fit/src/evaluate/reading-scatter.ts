import { AbsUncertainty, type UncertaintyLike } from '@polycal/uncertainty';
import { sharedInput } from '@polycal/uncertainty/low-level';
import type { Calibration } from '../curve/calibration.ts';
import { PolyCalError } from '../outcome/error.ts';
import { numberInMessage } from '../outcome/number-in-message.ts';
import { knowsScatter } from '../problem/data.ts';
import { weightAt } from '../problem/weight-rule.ts';

/** How much one reading scatters, where the calibration cannot say. Give at most one. */
export interface ScatterOptions {
  /** The reading's weight, on the scale of the calibration's weights (1/u² under an estimated scale). */
  readonly weight?: number;
  /** The standard uncertainty of one reading. */
  readonly uncertainty?: number;
}

export function requireKnownScatter({ parts: { data } }: Calibration): void {
  if (knowsScatter(data)) return;
  throw new PolyCalError(
    'INVALID_UNCERTAINTY',
    data.weights
      ? 'The calibration used a vector of weights, so it cannot tell the weight of a new reading. Give its weight or its uncertainty.'
      : 'The calibration used stated uncertainties, which do not tell the scatter of a new reading. Give its uncertainty.',
  );
}

/** The weight of a reading y at the stimulus x, by the calibration's own rule. */
export function ownWeight({ parts: { data } }: Calibration, x: number, y: number): number {
  return typeof data.weights === 'string' ? weightAt(data.weights, x, y) : 1;
}

/** Checks the options, and gives the mean y of `count` readings as an uncertain number once its stimulus x is known. */
export function meanReading(
  calibration: Calibration,
  count: number,
  { weight, uncertainty }: ScatterOptions,
): (x: number, y: number) => UncertaintyLike {
  const { scale, dof } = calibration;
  if (weight !== undefined && (uncertainty !== undefined || scale === null)) {
    const why =
      scale === null
        ? 'A weight needs a calibration with an estimated scale'
        : 'A weight and an uncertainty were both given';
    throw new PolyCalError('INVALID_UNCERTAINTY', `${why}. Give the uncertainty alone.`);
  }
  if (uncertainty !== undefined) {
    const u = new AbsUncertainty(0, uncertainty).uncertainty / Math.sqrt(count);
    return (_, y) => new AbsUncertainty(y, u, { label: 'reading' });
  }
  if (weight === undefined) requireKnownScatter(calibration);
  return (x, y) => {
    const w = weight ?? ownWeight(calibration, x, y);
    if (!(w > 0 && w < Infinity)) {
      throw new PolyCalError(
        'INVALID_UNCERTAINTY',
        `The weight of reading ${numberInMessage(y)} (stimulus ${numberInMessage(x)}) is ${w}. Give a weight above 0, or the reading's uncertainty.`,
      );
    }
    return sharedInput(y, {
      group: calibration.id,
      dof,
      label: 'reading',
      loadings: [(scale ?? 0) / Math.sqrt(count * w)],
    });
  };
}
