// Units as the D-SI format spells them, such as \milli\gram\litre\tothe{-1}, and as people do.
import { DccError } from './error.ts';

const PREFIXES: readonly (readonly [name: string, symbol: string, power: number])[] = [
  ['femto', 'f', -15],
  ['pico', 'p', -12],
  ['nano', 'n', -9],
  ['micro', 'µ', -6],
  ['milli', 'm', -3],
  ['centi', 'c', -2],
  ['deci', 'd', -1],
  ['hecto', 'h', 2],
  ['kilo', 'k', 3],
  ['mega', 'M', 6],
  ['giga', 'G', 9],
  ['tera', 'T', 12],
];

/** The units that take a prefix, by their names. */
const PREFIXED: ReadonlyMap<string, string> = new Map(
  Object.entries({
    metre: 'm',
    gram: 'g',
    second: 's',
    ampere: 'A',
    kelvin: 'K',
    mole: 'mol',
    candela: 'cd',
    radian: 'rad',
    hertz: 'Hz',
    newton: 'N',
    pascal: 'Pa',
    joule: 'J',
    watt: 'W',
    coulomb: 'C',
    volt: 'V',
    farad: 'F',
    ohm: 'Ω',
    siemens: 'S',
    weber: 'Wb',
    tesla: 'T',
    henry: 'H',
    lumen: 'lm',
    lux: 'lx',
    becquerel: 'Bq',
    sievert: 'Sv',
    gray: 'Gy',
    litre: 'L',
    electronvolt: 'eV',
    bar: 'bar',
  }),
);

const PLAIN: ReadonlyMap<string, string> = new Map(
  Object.entries({
    one: '1',
    percent: '%',
    ppm: 'ppm',
    kilogram: 'kg',
    degreecelsius: '°C',
    degree: '°',
    minute: 'min',
    hour: 'h',
    day: 'd',
    tonne: 't',
    decibel: 'dB',
  }),
);

/** Other ways in which people write a symbol. */
const ALSO: Readonly<Record<string, string>> = {
  l: 'L',
  ohm: 'Ω',
  Ohm: 'Ω',
  degC: '°C',
  '%RH': '%',
  '%rh': '%',
  deg: '°',
};

/** Units that certificates spell in base units, with the exponents of kilogram, metre, second and ampere. */
const DERIVED: Readonly<Record<string, string>> = {
  '1,2,-3,-2': 'Ω',
  '1,2,-3,-1': 'V',
  '1,2,-3,0': 'W',
  '1,1,-2,0': 'N',
  '1,-1,-2,0': 'Pa',
};
const BASES = ['kilogram', 'metre', 'second', 'ampere'];

interface Factor {
  readonly prefix: string;
  readonly name: string;
  readonly exponent: number;
}

/** The factors of a D-SI unit, or `undefined` if it is not spelt so. */
function factorsOf(unit: string): Factor[] | undefined {
  const pattern = new RegExp(
    String.raw`(\\per)?(?:\\(${PREFIXES.map(([name]) => name).join('|')})(?=\\))?\\([a-zA-Z]+)(?:\\tothe\{(-?[\d.]+)\})?`,
    'gy',
  );
  const found = [...unit.matchAll(pattern)];
  if (unit === '' || found.map(([whole]) => whole).join('') !== unit) return undefined;
  const firstBelow = found.findIndex(([, per]) => per);
  return found.map(([, , prefix = '', name, exponent = '1'], k) => ({
    prefix,
    name,
    exponent: Number(exponent) * (firstBelow >= 0 && k >= firstBelow ? -1 : 1),
  }));
}

const spelt = (factors: readonly Factor[]): string =>
  factors
    .map(
      ({ prefix, name, exponent }) =>
        `${prefix && `\\${prefix}`}\\${name}${exponent === 1 ? '' : `\\tothe{${exponent}}`}`,
    )
    .join('') || '\\one';

function symbolOf({ prefix, name, exponent }: Factor): string {
  const size = Math.abs(exponent);
  const power = { 1: '', 2: '²', 3: '³' }[size] ?? `^${size}`;
  return `${PREFIXES.find(([each]) => each === prefix)?.[1] ?? ''}${PREFIXED.get(name) ?? PLAIN.get(name) ?? name}${power}`;
}

/** A D-SI unit as people write it. It is `''` for a pure number. */
export function fromDsi(unit: string): string {
  const factors = factorsOf(unit)?.filter(({ name }) => name !== 'one');
  if (!factors) return unit.replace(/^\|/, '');
  const exponents = BASES.map((base) =>
    factors.reduce((sum, { name, exponent }) => sum + (name === base ? exponent : 0), 0),
  );
  const derived =
    factors.every(({ prefix, name }) => prefix === '' && BASES.includes(name)) && DERIVED[exponents.join()];
  if (derived || factors.length === 0) return derived || '';
  const above = factors
    .filter(({ exponent }) => exponent > 0)
    .map(symbolOf)
    .join('·');
  return [above || '1', ...factors.filter(({ exponent }) => exponent < 0).map(symbolOf)].join('/');
}

const nameIn = (units: ReadonlyMap<string, string>, symbol: string): string | undefined =>
  [...units].find(([, each]) => each === (Object.hasOwn(ALSO, symbol) ? ALSO[symbol] : symbol))?.[0];

function factorFor(text: string, sign: number): Factor | undefined {
  const [, symbol, power = '1'] = text.match(/^(.+?)(?:\^?(-?\d))?$/) ?? ['', ''];
  const exponent = sign * Number(power);
  const name = nameIn(PLAIN, symbol) ?? nameIn(PREFIXED, symbol);
  if (name) return { prefix: '', name, exponent };
  const [prefix] = PREFIXES.find(([, letter]) => letter === symbol[0]?.replace(/[uμ]/, 'µ')) ?? [];
  const rest = nameIn(PREFIXED, symbol.slice(1));
  return prefix && rest ? { prefix, name: rest, exponent } : undefined;
}

/** A unit such as `mg/L` in its D-SI spelling. One that starts with a backslash or a bar has it already. Throws `UNKNOWN_UNIT`. */
export function toDsi(unit: string): string {
  if (/^\|\S+$/.test(unit) || factorsOf(unit)) return unit;
  const parts = unit
    .normalize('NFKC')
    .replaceAll('−', '-')
    .replace(/(?<=°|%|deg) (?=C|RH|rh)/, '')
    .split('/');
  const factors = parts.flatMap((part, k) =>
    part
      .trim()
      .split(/[\s·*]+/)
      .map((text) => factorFor(text, k === 0 ? 1 : -1)),
  );
  // A bare C or F is as likely to be a degree as a coulomb or a farad.
  if (/^[CF]$/.test(unit) || !factors.every((factor) => factor !== undefined))
    throw new DccError('UNKNOWN_UNIT', `The unit "${unit.slice(0, 40)}" has no D-SI spelling that is known.`);
  return spelt(factors.filter(({ name }) => name !== 'one'));
}

/** The D-SI unit of a coefficient: one unit over a power of another. */
export function quotientOf(above: string, below: string, power: number): string {
  const [first, second] = [above, below].map((unit) =>
    factorsOf(differenceOf(unit))?.filter(({ name }) => name !== 'one'),
  );
  if (power === 0) return above;
  if (!first || !second) return `|${above.replace(/^\|/, '')}/(${below.replace(/^\|/, '')})^${power}`;
  return spelt([...first, ...second.map((factor) => ({ ...factor, exponent: -power * factor.exponent }))]);
}

/** The unit of a difference, which is the kelvin for degrees Celsius. */
export const differenceOf = (unit: string): string => (unit === '\\degreecelsius' ? '\\kelvin' : unit);

const PURE: Readonly<Record<string, number>> = { one: 0, percent: -2, ppm: -6 };

/** A unit as a power of ten, and the unit that is left. */
function scaleOf(unit: string): { power: number; rest: string } {
  const factors = factorsOf(differenceOf(unit).replaceAll('\\kilogram', '\\kilo\\gram'));
  if (!factors) return { power: 0, rest: unit };
  const powerOf = ({ prefix, name }: Factor): number =>
    (PREFIXES.find(([each]) => each === prefix)?.[2] ?? 0) + (Object.hasOwn(PURE, name) ? PURE[name] : 0);
  return {
    power: factors.reduce((sum, factor) => sum + factor.exponent * powerOf(factor), 0),
    rest: factors
      .filter(({ name }) => !Object.hasOwn(PURE, name))
      .map(({ name, exponent }) => `${name} ${exponent}`)
      .sort()
      .join(),
  };
}

/** What a difference in one unit is multiplied by to be in another; `undefined` unless they differ by a power of ten alone. */
export function factorBetween(from: string, to: string): number | undefined {
  if (fromDsi(from) === fromDsi(to)) return 1;
  const [a, b] = [from, to].map(scaleOf);
  return a.rest === b.rest ? Number(`1e${a.power - b.power}`) : undefined;
}
