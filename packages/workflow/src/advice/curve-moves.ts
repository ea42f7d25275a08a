import type { StandardPoint } from '@polycal/table';
import type { Move } from './move.ts';
import { excluding, rowsInWords } from './move.ts';
import type { Changes, Trial } from './trial.ts';

/** A move, with the factor by which it must narrow the intervals to be worth its change. */
export interface PricedMove extends Move {
  readonly price: number;
}

const PRICE = 1.5;
/** Each further part of a move, such as a second transform, must narrow them by this much again. */
const PRICE_OF_MORE = 1.2;

const HIGH_DEGREE = 3;

const LOGARITHMS: readonly Changes[] = [
  { 'transform-x': 'log10' },
  { 'transform-y': 'log10' },
  { 'transform-x': 'log10', 'transform-y': 'log10' },
];

/** What the user has fixed about the curve, with the words for setting each free. */
const FIXED: Readonly<Record<string, string>> = {
  degree: 'let the standards choose the degree',
  'max-degree': 'allow a higher degree',
  powers: 'fit every power',
  'through-origin': 'do not force the curve through the origin',
  through: 'do not force the curve through that point',
  'transform-x': 'fit the stimulus as it is',
  'transform-y': 'fit the response as it is',
};

export function transformsInWords({ 'transform-x': x, 'transform-y': y }: Changes): string {
  const nameOf = (transform: Changes[string]): string =>
    String(transform).startsWith('reciprocal') ? 'reciprocal' : 'logarithm';
  if (x && y && nameOf(x) === nameOf(y)) return `the ${nameOf(x)}s of stimulus and response`;
  return [x && `the ${nameOf(x)} of the stimulus`, y && `the ${nameOf(y)} of the response`]
    .filter(Boolean)
    .join(' and ');
}

/** A curve in some transforms. Standards at zero have no logarithm or reciprocal, and are left out with it. */
function inTransforms(changes: Changes, points: readonly StandardPoint[]): PricedMove {
  const zeros = points.filter(({ x }) => x === 0);
  const lacksZero = changes['transform-x']
    ? changes['transform-x'] !== 'reciprocal-kelvin'
    : zeros.some(({ y }) => y <= 0);
  const left = lacksZero ? zeros : [];
  const without =
    left.length > 0
      ? [`leave out the zero in ${rowsInWords(left)}, for the reason that it has no such value`]
      : [];
  return {
    kind: 'curve',
    changes: { ...changes, ...(left.length > 0 && excluding(left)) },
    words: [`fit in ${transformsInWords(changes)}`, ...without],
    reason: `Results stay in their own units under that transform${left.length > 0 ? ', which a standard at zero cannot take' : ''}${Object.values(changes).includes('reciprocal-kelvin') ? ', and it needs the temperature in °C' : ''}.`,
    price: PRICE * PRICE_OF_MORE ** (Object.keys(changes).length - 1 + Number(left.length > 0)),
  };
}

/** The other curves to try: in logarithms, in any transform that the fit suggests, and without what the user has fixed. */
export function curveMoves({ fit, given: { flags } }: Trial, points: readonly StandardPoint[]): PricedMove[] {
  const suggested = fit.warnings.flatMap(({ code, remedies = [] }) =>
    code === 'TRANSFORM_SUGGESTED' ? remedies.map(({ method }) => method) : [],
  );
  const transforms = new Map(
    [...suggested, ...LOGARITHMS].map((changes) => [JSON.stringify(changes), changes]),
  );
  // A curve that needs so many terms, and is in doubt even so, has little claim to be kept.
  const discount = fit.degree >= HIGH_DEGREE ? PRICE : 1;
  const fresh = [...transforms.values()].filter((changes) =>
    Object.keys(changes).every((flag) => !(flag in flags)),
  );
  return [
    // What the fit itself suggests has shown its worth already.
    ...fresh.map((changes) => {
      const move = inTransforms(changes, points);
      const isSuggested = suggested.some((each) => JSON.stringify(each) === JSON.stringify(changes));
      return { ...move, price: isSuggested ? 1 : move.price / discount };
    }),
    ...Object.keys(FIXED)
      .filter((flag) => flag in flags)
      .map(
        (flag): PricedMove => ({
          kind: 'curve',
          changes: { [flag]: null },
          words: [FIXED[flag]],
          price: 2 * PRICE,
        }),
      ),
  ];
}
