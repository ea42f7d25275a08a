import { chiSquarePValue, fPValue } from '@polycal/uncertainty';
import type { Calibration } from '../../curve/calibration.ts';
import { numberInMessage, roughly } from '../../outcome/number-in-message.ts';
import type { Warning } from '../../outcome/warning.ts';
import { warning } from '../../outcome/warning.ts';
import { knowsScatter } from '../../problem/data.ts';
import { shownAs, type Transform, undoInterval } from '../../transform/transform.ts';
import { isOutside } from '../out-of-range.ts';
import type { ScatterOptions } from '../reading-scatter.ts';
import type { Replicates } from '../replicates.ts';

/** Replicates disagree if they scatter this many times as much as they should, and that is significant at 1 %. */
const LEAST_RATIO = 3;

/** How much one reading should scatter, and the degrees of freedom of that. */
export interface ExpectedScatter {
  readonly uncertainty: number;
  readonly dof: number;
}

/** Where nothing is known of a sample's readings, the nearest standard shows what to expect. */
function ofNearestStandard({ data, slope, scale }: Calibration, x: number): number {
  const i = data.x.reduce((best, at, k) => (Math.abs(at - x) < Math.abs(data.x[best] - x) ? k : best), 0);
  return (
    (scale ?? 1) *
    (data.responseErrors?.u[i] || Math.abs(slope.evaluate(x)) * (data.stimulusErrors?.u[i] ?? 0))
  );
}

function expectedScatter(
  calibration: Calibration,
  x: number,
  y: number,
  { weight, uncertainty }: ScatterOptions,
): ExpectedScatter {
  if (uncertainty) return { uncertainty, dof: Infinity };
  const dof = calibration.scatter.dof;
  if (weight === undefined && !knowsScatter(calibration.parts.data))
    return { uncertainty: ofNearestStandard(calibration, x), dof };
  return {
    uncertainty: calibration.scatter.ofMean(weight ?? calibration.scatter.law.weightAt(x, y), 1).uncertainty,
    dof,
  };
}

/** What is wrong with averaging these replicates, given the scatter that one should have and the range that is calibrated. */
export function averagingWarnings(
  replicates: Replicates,
  { uncertainty, dof }: ExpectedScatter,
  accepted: readonly [number, number],
  transform: Transform | null | undefined,
): Warning[] {
  const { count, mean, standardDeviation, range } = replicates;
  const [least, greatest] = transform ? undoInterval(transform, ...range) : range;
  const warnings: Warning[] = [];
  const ratio = standardDeviation / uncertainty;
  const pValue = (): number =>
    dof === Infinity
      ? chiSquarePValue(ratio ** 2 * (count - 1), count - 1)
      : fPValue(ratio ** 2, count - 1, dof);
  if (uncertainty > 0 && ratio >= LEAST_RATIO && pValue() < 0.01) {
    warnings.push(
      warning(
        'REPLICATES_DISAGREE',
        `The ${count} readings run from ${numberInMessage(least, greatest)} to ${numberInMessage(greatest, least)}, and scatter ${roughly(ratio)} times as much as they should. Their mean is less certain than it looks: check each reading.`,
      ),
    );
  }
  const outside = range.find((reading) => isOutside(reading, accepted));
  if (outside !== undefined && !isOutside(mean, accepted)) {
    warnings.push(
      warning(
        'REPLICATE_OUT_OF_RANGE',
        `The reading ${shownAs(transform, outside, ...accepted)} is outside the calibrated range, though the mean of the ${count} is inside. Check it, or bring the sample further into range.`,
      ),
    );
  }
  return warnings;
}

/** What is wrong with averaging these responses, whose mean gave the stimulus x. */
export function replicateWarnings(
  calibration: Calibration,
  x: number,
  replicates: Replicates,
  scatter: ScatterOptions,
): Warning[] {
  if (replicates.count < 2) return [];
  return averagingWarnings(
    replicates,
    expectedScatter(calibration, x, replicates.mean, scatter),
    calibration.inverse.accepted,
    calibration.data.transforms?.response,
  );
}
