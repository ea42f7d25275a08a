// What the order of the rows may hide: hysteresis and drift.

import type { Fit } from '@polycal/fit';
import type { Observation, Observed } from './observations.ts';
import { visitsOf } from './observations.ts';
import type { Terms } from './regression.ts';
import type { Suspect } from './suspect.ts';
import { variesApart, withGain } from './suspect.ts';

/** A step of the stimulus that is less than this part of its range is a second reading of the same level. */
const LEAST_STEP = 0.005;
const LEAST_EACH_WAY = 3;

export const DIRECTIONS = { up: 'going up', down: 'going down' } as const;

/** Whether each point was met going up or going down. The first is taken to go the way of the next. */
function directionsOf({ standards: { x }, domain }: Fit, isRepeated: boolean): string[] {
  const least = isRepeated ? 0 : LEAST_STEP * (domain[1] - domain[0]);
  let rises = (x.find((each) => Math.abs(each - x[0]) > least) ?? x[0]) > x[0];
  return x.map((each, i) => {
    if (Math.abs(each - x[i - 1]) > least) rises = each > x[i - 1];
    return rises ? DIRECTIONS.up : DIRECTIONS.down;
  });
}

function hysteresis(fit: Fit, observed: Observed): Suspect[] {
  const groups = directionsOf(fit, observed.isRepeated);
  const isDown = ({ point }: Observation): number => Number(groups[point] === DIRECTIONS.down);
  const [up, down] = [0, 1].map(
    (way) => new Set(observed.all.filter((each) => isDown(each) === way).map(({ x }) => x)),
  );
  const both = observed.isRepeated ? [...down].filter((x) => up.has(x)).length : Math.min(up.size, down.size);
  if (both < LEAST_EACH_WAY || !variesApart(observed, isDown)) return [];
  // A loop may close at both ends, at the top alone, or not at all.
  const forms: Terms[] = [
    (each) => [isDown(each) * (1 - each.height ** 2)],
    (each) => [isDown(each)],
    (each) => [1, each.height, each.height ** 2].map((term) => isDown(each) * term),
  ];
  return [{ pattern: { kind: 'hysteresis', name: 'Direction', groups }, observed, forms }];
}

function drift(fit: Fit, observed: Observed): Suspect[] {
  const { rows = [] } = fit.annotations;
  const place = ({ point }: Observation): number =>
    (rows[point] - rows[0]) / (rows[rows.length - 1] - rows[0]) - 0.5;
  if (!variesApart(observed, place)) return [];
  return [
    {
      pattern: { kind: 'drift', name: 'Row', values: rows },
      observed,
      forms: [withGain((each) => [place(each)])],
    },
  ];
}

/** The suspects that the order of the rows gives, if it tells them from the stimulus. */
export function suspectsInOrder(fit: Fit, readings: Observed): Suspect[] {
  const observed = { ...readings, all: visitsOf(readings.all) };
  return [...hysteresis(fit, observed), ...drift(fit, observed)];
}
