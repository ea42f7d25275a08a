import { type Fit, type Line, nearestLine } from '@polycal/fit';

/** A calibration among those of a run. */
export interface Member extends Line {
  readonly fit: Fit;
}

/** With fewer than this, the spread of a kind of device cannot be told. */
const LEAST_MEMBERS = 10;
/** A reference never gives quite the same value twice, so levels within this part of the range are the same. */
const SAME_LEVEL = 0.01;
const SAME_SLOPE = 0.1;
/** A run with more sets of levels than this is no production line, and further sets are not followed. */
const MOST_SETS = 100;

/** The middle one of some numbers, or the greater of two. */
export const medianOf = (values: readonly number[]): number =>
  Float64Array.from(values).sort()[values.length >> 1];

const levelsOf = ({ standards, transforms }: Fit): Float64Array =>
  Float64Array.from(new Set(standards.x), (x) => transforms.stimulus?.apply(x) ?? x).sort();

/** Whether each of some sorted levels is near one of the others. */
function areAmong(levels: Float64Array, others: Float64Array): boolean {
  const near = SAME_LEVEL * (others[others.length - 1] - others[0]);
  let k = 0;
  return levels.every((level) => {
    while (others[k] < level - near) k++;
    return others[k] <= level + near;
  });
}

function haveOneSlope(members: readonly Member[]): boolean {
  const usual = medianOf(members.map(({ slope }) => slope));
  return (
    members.filter(({ slope }) => Math.abs(slope - usual) <= SAME_SLOPE * Math.abs(usual)).length >
    members.length / 2
  );
}

/** The sets of ten or more calibrations that have the same levels, and slopes mostly within 10 %: those of one kind of device. */
export function setsAlike(fits: readonly Fit[]): Member[][] {
  const sets: { readonly levels: Float64Array; readonly fits: Fit[] }[] = [];
  for (const fit of fits) {
    const levels = levelsOf(fit);
    const set = sets.find((each) => areAmong(levels, each.levels) && areAmong(each.levels, levels));
    if (set) set.fits.push(fit);
    else if (sets.length < MOST_SETS) sets.push({ levels, fits: [fit] });
  }
  return sets
    .filter((set) => set.fits.length >= LEAST_MEMBERS)
    .map((set) => set.fits.map((fit) => ({ fit, ...nearestLine(fit) })))
    .filter(haveOneSlope);
}
