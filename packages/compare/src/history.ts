import type { Tolerance } from '@polycal/conformity';
import { coverageFactor } from '@polycal/uncertainty';
import type { Comparison } from './comparison.ts';
import type { Dated } from './dates.ts';
import { DAYS_IN_YEAR, dateOf } from './dates.ts';
import { Drift } from './drift.ts';
import { gridOver } from './stimuli.ts';

const GRID_STEPS = 40;
const LINE_STEPS = 60;
const ASSUMED = 'It assumes a steady drift, and that the newest corrections are applied.';

/** How far the change on a day, with its interval, is beyond the tolerance. */
type Excess = (drift: Drift, day: number) => number;

/** The last day, from the newest calibration's to the horizon, on which no excess is above zero. Each is convex in time, so those days are one stretch. */
function lastDayWithin(drifts: readonly Drift[], excess: Excess, newest: number, horizon: number): number {
  let [within, beyond] = [newest - 1, horizon + 1];
  const holds = (day: number): boolean => drifts.every((drift) => excess(drift, day) <= 0);
  while (holds(newest) && beyond - within > 1) {
    const middle = Math.floor((within + beyond) / 2);
    if (holds(middle)) within = middle;
    else beyond = middle;
  }
  return within;
}

function dueOn(
  day: number,
  newest: number,
  horizon: number,
  { stimulus }: Drift,
): Pick<Comparison, 'due' | 'dueReason'> {
  const where = `at ${Number(stimulus.toPrecision(4))}`;
  if (day <= newest)
    return {
      due: null,
      dueReason: `The history cannot tell: ${where}, the line and its uncertainty exceed the tolerance already on the date of the newest calibration.`,
    };
  const reason =
    day === horizon
      ? 'The tolerance is not reached by then, but no date is given that is further ahead than the history is long.'
      : `After that the change may exceed the tolerance, first ${where}.`;
  return { due: dateOf(day), dueReason: `${reason} ${ASSUMED}` };
}

/** The trend of a history at some stimuli, and with a tolerance its due date. `range` is common to all its calibrations. */
export function trendOf(
  history: readonly Dated[],
  range: readonly [number, number],
  stimuli: readonly number[],
  coverage: number,
  tolerance: Tolerance | undefined,
): Pick<Comparison, 'trend' | 'history' | 'due' | 'dueReason'> {
  const [first, newest] = [history[0], history[history.length - 1]];
  const horizon = 2 * newest.day - first.day;
  const t = coverageFactor(coverage, history.length - 1);
  const drifts = gridOver(range, newest.fit, GRID_STEPS).map((x) => new Drift(history, x));
  const excess: Excess = (drift, day) =>
    Math.abs(drift.changeOn(day)) + t * drift.uncertaintyOn(day) - (tolerance?.at(drift.stimulus) ?? 0);
  const last = tolerance ? lastDayWithin(drifts, excess, newest.day, horizon) : horizon;
  const worst = drifts.reduce((a, b) => (excess(b, last + 1) > excess(a, last + 1) ? b : a));
  const line = Array.from({ length: LINE_STEPS + 1 }, (_, k) => {
    const day = Math.round(first.day + ((horizon - first.day) * k) / LINE_STEPS);
    const [change, halfWidth] = [worst.changeOn(day), t * worst.uncertaintyOn(day)];
    return { date: dateOf(day), change, low: change - halfWidth, high: change + halfWidth };
  });
  return {
    trend: stimuli.map((stimulus) => {
      const { perDay, uncertaintyPerDay } = new Drift(history, stimulus);
      return { stimulus, perYear: DAYS_IN_YEAR * perDay, uncertainty: DAYS_IN_YEAR * uncertaintyPerDay };
    }),
    history: {
      stimulus: worst.stimulus,
      calibrations: history.map(({ name, index, day }, k) => ({
        name,
        index,
        date: dateOf(day),
        change: worst.changes[k],
      })),
      line,
    },
    ...(tolerance && dueOn(last, newest.day, horizon, worst)),
  };
}
