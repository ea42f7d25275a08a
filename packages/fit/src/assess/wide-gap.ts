import type { Calibration } from '../curve/calibration.ts';
import { extraTermsPValue } from '../degree/scores.ts';
import type { Search } from '../degree/search.ts';
import { cautiousRemedy } from '../outcome/remedy.ts';
import { type Warning, warning } from '../outcome/warning.ts';
import { levelsOf } from '../problem/levels.ts';
import { shownAs } from '../transform/transform.ts';
import { thinned } from './second-look.ts';

const LEAST_DEGREE = 3;
/** A gap between two levels is wide if it is this part of their whole range, as the last of a series of doublings is. */
const WIDE = 0.45;
const PLAINLY_CURVED = 1e-4;

/** Warns if a curve that bends several times was chosen to cross a wide gap, where no residual can show it to be wrong. */
export function wideGapWarnings(
  { parts, series }: Calibration,
  { choice: { rule, winner }, solutions: [lowest] }: Search,
): Warning[] {
  if (
    series.degree < LEAST_DEGREE ||
    parts.caution ||
    parts.occasions ||
    rule === 'given' ||
    rule === 'exact'
  )
    return [];
  // Terms that were won by chance leave the curve near a line, and their own uncertainty covers the gap.
  if (lowest === winner || extraTermsPValue(lowest, winner) > PLAINLY_CURVED) return [];
  const { stimuli } = levelsOf(thinned(parts.data).x);
  const range = stimuli[stimuli.length - 1] - stimuli[0];
  const above = stimuli.findIndex((x, k) => x - stimuli[k - 1] >= WIDE * range);
  if (above < 0) return [];
  const [from, to] = [above - 1, above].map((k) => shownAs(parts.data.transforms?.stimulus, stimuli[k]));
  return [
    warning(
      'DEGREE_UNCERTAIN',
      `No standard lies between ${from} and ${to}, where a curve of degree ${series.degree} rests on its degree alone. Results there may be off by more than their uncertainty.`,
      cautiousRemedy('A cautious fit allows for the degree.'),
    ),
  ];
}
