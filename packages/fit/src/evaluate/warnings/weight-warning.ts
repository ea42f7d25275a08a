import type { Calibration } from '../../curve/calibration.ts';
import { statementOf } from '../../curve/parts.ts';
import { numberInMessage } from '../../outcome/number-in-message.ts';
import { warning } from '../../outcome/warning.ts';
import { undone } from '../../transform/transform.ts';
import type { ResultCheck } from './result-check.ts';

/** A rule is trusted down to this fraction of the lowest standard. */
const LEAST_FRACTION = 0.5;

/** Under a weight rule, the check that a reading is not so far below the standards that its scatter all but vanishes. */
export function weightChecks({ parts }: Calibration): ResultCheck[] {
  const { data } = statementOf(parts);
  const { weights } = data;
  if (typeof weights !== 'string') return [];
  const byStimulus = weights.startsWith('1/x');
  const transform = parts.data.transforms?.[byStimulus ? 'stimulus' : 'response'];
  const baseOf = (x: number, y: number): number => undone(transform, byStimulus ? x : y);
  const lowest = (byStimulus ? data.x : data.y).reduce(
    (least, value) => Math.min(least, Math.abs(value)),
    Infinity,
  );
  return [
    {
      code: 'WEIGHT_EXTRAPOLATED',
      fails: (x, y, bare) => bare && Math.abs(baseOf(x, y)) < LEAST_FRACTION * lowest,
      explain: (x, y) =>
        warning(
          'WEIGHT_EXTRAPOLATED',
          `The weight ${weights} is carried to ${numberInMessage(baseOf(x, y))}, far below the lowest standard (${numberInMessage(lowest)}). Real scatter has a floor, so the uncertainty is probably too small. State that of the reading, or add a lower standard.`,
        ),
    },
  ];
}
