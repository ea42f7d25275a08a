import type { Fit, Line, Warning } from '@polycal/fit';
import { type Member, medianOf } from './alike.ts';

const MOST_DEVIATIONS = 6;
/** The standard deviation of a normal distribution, over its median absolute deviation. */
const NORMAL_SPREAD = 1.4826;
/** A difference below this part of a line's responses is the rounding of arithmetic. */
const ROUNDING = 1e-9;

/** How far a slope or an offset moves if the response moves by one across the range. */
const leverOf = ({ series: { domain } }: Fit, key: keyof Line): number =>
  (key === 'slope' ? 1 : Math.max(-domain[0], domain[1])) / (domain[1] - domain[0]);

/** The robust standard deviation of some members. Coarse readings can make most of them equal, and the curves' own uncertainty then stands for it. */
function spreadOf(members: readonly Member[], key: keyof Line, usual: number): number {
  const spread = NORMAL_SPREAD * medianOf(members.map((each) => Math.abs(each[key] - usual)));
  const [{ fit }] = members;
  const size = medianOf(
    members.map(({ slope, offset }) => Math.abs(slope) / leverOf(fit, 'slope') + Math.abs(offset)),
  );
  const least = ROUNDING * size * leverOf(fit, key);
  if (spread > least) return spread;
  const own = members.map((each) =>
    Math.hypot(...each.fit.errorCurves.flatMap(({ coefficients }) => coefficients)),
  );
  return Math.max(least, medianOf(own) * leverOf(fit, key));
}

/** A number, with as many digits as tell it from one that is a spread away. */
const shown = (value: number, spread: number): number =>
  Number(value.toPrecision(Math.max(2, Math.min(12, 2 + Math.floor(Math.log10(Math.abs(value) / spread))))));

/** The warning for each member of a set whose slope or offset is far from those of the others. */
export function oddGroups(members: readonly Member[]): [Fit, Warning][] {
  const measures = (['slope', 'offset'] as const).map((key) => {
    const usual = medianOf(members.map((each) => each[key]));
    return { key, usual, spread: spreadOf(members, key, usual) };
  });
  return members.flatMap((member): [Fit, Warning][] => {
    const odd = measures
      .filter(({ key, usual, spread }) => Math.abs(member[key] - usual) > MOST_DEVIATIONS * spread)
      .map(
        ({ key, usual, spread }) =>
          `its ${key} is ${shown(member[key], spread)}, where theirs is ${shown(usual, spread)} ± ${shown(spread, spread)}`,
      );
    const message = `The curve is unlike the ${members.length - 1} others at the same levels: ${odd.join(', and ')}. Check the device, and its standards.`;
    return odd.length > 0 ? [[member.fit, { code: 'ODD_GROUP', message, remedies: [] }]] : [];
  });
}
