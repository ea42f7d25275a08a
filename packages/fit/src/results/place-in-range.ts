import { attempt } from '../outcome/attempt.ts';
import type { Warning } from '../outcome/warning.ts';
import { warning } from '../outcome/warning.ts';
import type { Fit } from '../surface/fit.ts';
import { calibrationOf } from '../surface/fit.ts';
import type { ResultStatus, Side } from './result.ts';

/** Whether the response rises with the stimulus. The curve is asked in the fitted variables, where its ends always have values. */
function rises(fit: Fit): boolean {
  const { series } = calibrationOf(fit);
  const { stimulus, response } = fit.transforms;
  const direction =
    (stimulus?.derivative(fit.domain[1]) ?? 1) * (response?.derivative(fit.responseRange[1]) ?? 1);
  return direction * (series.evaluate(series.domain[1]) - series.evaluate(series.domain[0])) > 0;
}

/** Finds on which side of the domain a stimulus lies. `value` is the result before any dilution, and NaN if there is none. */
export function sideFinder(
  fit: Fit,
  wanted: 'stimulus' | 'response',
): (status: ResultStatus, reading: number, value: number) => Side | null {
  const middle = fit.domain[0] / 2 + fit.domain[1] / 2;
  let rising: boolean | undefined;
  return (status, reading, value) => {
    if (status !== 'out-of-range' && status !== 'extrapolated') return null;
    const x = wanted === 'stimulus' ? value : reading;
    if (!Number.isNaN(x)) return x < middle ? 'below' : 'above';
    const [low, high] = fit.responseRange;
    if (!fit.monotonic || !(reading < low || reading > high)) return null;
    rising ??= rises(fit);
    return reading < low === rising ? 'below' : 'above';
  };
}

const shown = (limit: number): number => Number(limit.toPrecision(3));

/**
 * Finds the warning for a response that is short of a limit in the calibration's annotations. Responses are
 * compared, so that one below the calibrated range gets it too.
 */
export function limitFinder(
  fit: Fit,
  wanted: 'stimulus' | 'response',
): (reading: number) => Warning | undefined {
  const { limits } = fit.annotations;
  if (!limits || wanted === 'response' || !fit.monotonic) return () => undefined;
  const { detection, quantification } = limits;
  const sign = rises(fit) ? 1 : -1;
  const responseAt = (x: number): number => {
    const response = attempt(() => fit.certainResponse(x, { extrapolate: true }));
    return response.ok ? response.value : Number.NaN;
  };
  const thresholds: (readonly [response: number, Warning])[] = [
    [
      responseAt(detection),
      warning(
        'BELOW_DETECTION_LIMIT',
        `As measured, it is below the detection limit of ${shown(detection)}.`,
      ),
    ],
    [
      responseAt(quantification ?? fit.domain[1]),
      warning(
        'BELOW_QUANTIFICATION_LIMIT',
        `As measured, it is below the quantification limit${quantification === null ? ', which this calibration does not reach' : ` of ${shown(quantification)}`}.`,
      ),
    ],
  ];
  return (reading) => thresholds.find(([response]) => sign * reading < sign * response)?.[1];
}
