import { hasManyGroups, type Remark } from '@polycal/report';
import type { FitRemark } from './fit-remarks.ts';

/** Among many groups, a warning is spelt out for so many. An odd group is what the user is looking for. */
const mostTold = (code: string): number => (code === 'ODD_GROUP' ? 20 : 2);

/** The remarks, with the later ones of each warning counted in place of told. */
function abridged(remarks: readonly FitRemark[]): Remark[] {
  const counts = new Map<string, number>();
  const told = remarks.filter(({ code }) => {
    if (code === undefined) return true;
    const earlier = counts.get(code) ?? 0;
    counts.set(code, earlier + 1);
    return earlier < mostTold(code);
  });
  const untold = [...counts]
    .filter(([code, count]) => count > mostTold(code))
    .map(([code, count]) => `${count - mostTold(code)} more of ${code}`);
  return untold.length > 0
    ? [
        ...told,
        {
          kind: 'warning',
          message: `Other groups have ${untold.join(', ')}. --json and --report have them all.`,
        },
      ]
    : told;
}

/** Each remark under the name of its group, but one that holds for them all is made once. */
export function remarksOnGroups(
  groups: readonly (readonly [name: string, remarks: readonly FitRemark[]])[],
): Remark[] {
  const common = groups[0][1].filter(({ message }) =>
    groups.every(([, remarks]) => remarks.some((each) => each.message === message)),
  );
  const own = groups.flatMap(([name, remarks]) =>
    remarks
      .filter((remark) => !common.some(({ message }) => message === remark.message))
      .map((remark) => ({ ...remark, message: `${name}: ${remark.message}` })),
  );
  return [...common, ...(hasManyGroups(groups) ? abridged(own) : own)];
}
