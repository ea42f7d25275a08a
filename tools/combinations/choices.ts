// Random combinations of options, drawn from the table of options so that a new one joins them unasked.
import { type FitOption, Method, OPTIONS } from '@polycal/workflow';
import fc from 'fast-check';
import { inUnit, matrixOf, type Reading, referenceIn, type Units } from './laboratory.ts';

/** The value of an option, in whichever units the table is written. */
type Value = (units: Units) => true | string;

/** Options by their flags. */
export type Drawn = Readonly<Record<string, Value>>;

const same = (...texts: readonly string[]): Value[] => texts.map((text) => () => text);

/** An uncertainty is a percentage, a constant or a column. Its flag ends in x if it is one of the stimulus. */
function uncertainties(flag: string): Value[] {
  const axis = flag.endsWith('x') ? 'x' : 'y';
  const named = flag.startsWith('shared') ? same('stock=2%:rect') : [];
  return [...same('1%', `of ${axis}`), ...named, (units) => inUnit(0.03, units[axis])];
}

/** The values of the options whose types do not say what would suit. */
const VALUES: Readonly<Record<string, readonly Value[]>> = {
  'internal-standard': same('spike'),
  dilution: same('factor'),
  group: same('name'),
  occasion: same('pass'),
  accept: [...same('10%', 'ich-m10'), ({ x }) => inUnit(0.2, x)],
  where: same('name!=std 3a'),
  exclude: same('std 2a', 'std 6a'),
  k: same('2'),
  formula: same('2*x/spike', 'x*factor'),
  given: same('f=1+-0.02:rect'),
  reference: same('reference.json'),
  spec: [({ x }) => `${inUnit(2, x)},${inUnit(14, x)}`, ({ x }) => `,${inUnit(45, x)}`],
  degree: same('1', '2', '3'),
  'max-degree': same('2', '4'),
  powers: same('0,1,3', '1,2', '0,2'),
  through: [({ x, y }) => `${inUnit(1, x)},${inUnit(2.2, y)}`],
  domain: [({ x }) => `0,${inUnit(25, x)}`, ({ x }) => `${inUnit(0.5, x)},${inUnit(21, x)}`],
  coverage: same('0.9', '99%'),
  alpha: same('0.01'),
  'blank-u': [({ y }) => inUnit(0.05, y)],
  'cov-x': same('cov-x.csv'),
  'cov-y': same('cov-y.csv'),
  'cov-xy': same('cov-xy.csv'),
};

/** These options say where a table is or what to record of it, and have tests of their own. A tolerance needs one unit for both variables. */
const NOT_DRAWN = ['x', 'y', 'type', 'by', 'exclude-reason', 'record', 'tolerance'];

function valuesOf({ flag, type }: FitOption): readonly Value[] {
  if (VALUES[flag]) return VALUES[flag];
  if (type.form === 'switch') return [() => true];
  if (type.refersTo === 'uncertainty') return uncertainties(flag);
  if (type.names) return same(...type.names);
  throw new Error(`The option "${flag}" has a type whose values cannot be drawn. Give it some in VALUES.`);
}

export const DRAWN_OPTIONS: readonly FitOption[] = Object.values(OPTIONS).filter(
  ({ flag, group, commandOnly }) => !commandOnly && group !== 'table' && !NOT_DRAWN.includes(flag),
);

/** The options without which another is refused. */
const NEEDS: Readonly<Record<string, Drawn>> = {
  alpha: { limits: () => true },
  'blank-u': { limits: () => true },
  k: { uy: () => '2%' },
  given: { formula: () => 'x*f' },
  rule: { spec: ({ x }) => `${inUnit(2, x)},` },
  'cov-xy': { ux: () => 'of x', uy: () => 'of y' },
};

/** The options, with those that they need, and without any that an earlier one rules out. */
function legal(entries: readonly (readonly [FitOption, Value])[]): Drawn {
  const drawn: Record<string, Value> = {};
  for (const [{ flag }, value] of entries) {
    const added = { ...NEEDS[flag], ...drawn, [flag]: value };
    const conflict = DRAWN_OPTIONS.some(
      (each) => each.flag in added && each.conflicts?.some((other) => other in added),
    );
    if (!conflict) Object.assign(drawn, added);
  }
  return drawn;
}

const entries = DRAWN_OPTIONS.map((option) =>
  fc.constantFrom(...valuesOf(option)).map((value) => [option, value] as const),
);

/** Up to six options. A cautious fit meets the most code, so half of all combinations have it. */
export const combinations: fc.Arbitrary<Drawn> = fc
  .tuple(fc.boolean(), fc.array(fc.oneof(...entries), { maxLength: 6 }))
  .map(([cautious, drawn]) => legal(cautious ? [[OPTIONS.cautious, () => true], ...drawn] : drawn))
  .map((drawn) =>
    Object.defineProperty(drawn, fc.toStringMethod, {
      value: () => JSON.stringify(methodOf(drawn, { x: 0, y: 0 })),
    }),
  );

export const methodOf = (drawn: Drawn, units: Units): Method =>
  new Method(Object.fromEntries(Object.entries(drawn).map(([flag, value]) => [flag, value(units)])));

/** The choices for a table of these readings, with the files that they may name. */
export function choicesOf(
  drawn: Drawn,
  readings: readonly Reading[],
  units: Units,
): ReturnType<Method['toChoices']> {
  const files = [
    matrixOf('cov-x.csv', readings, 9e-4, 2e-4, 2 * units.x),
    matrixOf('cov-y.csv', readings, 4e-3, 1e-3, 2 * units.y),
    matrixOf('cov-xy.csv', readings, 1e-5, 0, units.x + units.y),
    referenceIn(units),
  ];
  return methodOf(drawn, units).toChoices(Object.fromEntries(files.map((file) => [file.name, file])));
}
