import { type Fit, withWarnings } from '@polycal/fit';
import type { TableRemark } from '@polycal/table';
import { type Member, medianOf, setsAlike } from './alike.ts';
import { oddGroups } from './odd-groups.ts';

/** What is seen only when the calibrations of a run are set side by side. */
export interface SideBySide {
  /** Each calibration that is unlike its fellows, and the same with a warning that says so. */
  readonly warned: ReadonlyMap<Fit, Fit>;
  readonly remarks: readonly TableRemark[];
}

/** Chance gives a few devices of one kind another degree. The degree that half of them reach suits them all. */
function onDegrees(members: readonly Member[]): TableRemark[] {
  const degrees = members.map(({ fit }) => fit.degree);
  const counts = [...new Set(degrees)]
    .sort((a, b) => a - b)
    .map((degree) => `${degrees.filter((each) => each === degree).length} of degree ${degree}`);
  if (counts.length === 1) return [];
  return [
    {
      kind: 'note',
      message: `${members.length} groups are alike, but their curves differ in degree: ${counts.join(', ')}.`,
      remedies: [
        { method: { degree: String(medianOf(degrees)) }, reason: 'Give devices of one kind one degree.' },
      ],
    },
  ];
}

export function judgeGroups(fits: readonly Fit[]): SideBySide {
  const sets = setsAlike(fits);
  const warned = sets
    .flatMap(oddGroups)
    .map(([fit, warning]) => [fit, withWarnings(fit, (own) => [warning, ...own])] as const);
  return { warned: new Map(warned), remarks: sets.flatMap(onDegrees) };
}
