// A simulated run, which can be written as a file in any units and with its rows in any order.
import { ProblemBuilder, seededRandom } from '@polycal/fit';
import { normalVariate } from '@polycal/uncertainty/low-level';
import type { InputFile } from '@polycal/workflow';

/** The powers of ten by which the stimuli and the responses are multiplied. */
export interface Units {
  readonly x: number;
  readonly y: number;
}

/** What is drawn at random to make a run. */
export interface Laboratory {
  readonly seed: number;
  readonly curve: keyof typeof CURVES;
  readonly replicates: number;
  readonly hasBlank: boolean;
  readonly proportional: boolean;
}

export const CURVES = {
  line: (x: number): number => 0.4 + 2 * x,
  bent: (x: number): number => 0.05 + 2 * x - 0.02 * x * x,
  falling: (x: number): number => 3 + 30 * Math.exp(-x / 9),
};

const LEVELS = [1, 2, 4, 7, 11, 15, 20];

export interface Reading {
  readonly name: string;
  readonly type: 'Standard' | 'QC' | 'Sample';
  readonly x?: number;
  readonly y: number;
  /** The uncertainty of the response. */
  readonly uy: number;
  readonly divisor: number;
  readonly dilution: number;
  /** Which pass over the standards it belongs to. */
  readonly pass: number;
}

export function readingsOf({ seed, curve, replicates, hasBlank, proportional }: Laboratory): Reading[] {
  const random = seededRandom(seed);
  const digits = (value: number, decimals: number): number => Number(value.toFixed(decimals));
  const read = (name: string, type: Reading['type'], x: number, pass = 0, dilution = 1): Reading => {
    const truth = CURVES[curve](x);
    const u = proportional ? 0.005 + 0.01 * truth : 0.06;
    const y = digits(Math.abs(truth + u * normalVariate(random)), 4);
    const [uy, divisor] = [digits(u * (0.4 + random()), 4), digits(0.995 + 0.01 * random(), 4)];
    return { name, type, x: type === 'Sample' ? undefined : x * dilution, y, uy, divisor, dilution, pass };
  };
  const levels = hasBlank ? [0, ...LEVELS] : LEVELS;
  const passes = Array.from({ length: replicates }, (_, pass) => pass);
  return [
    ...passes.flatMap((pass) => levels.map((x, i) => read(`std ${i}${'abc'[pass]}`, 'Standard', x, pass))),
    ...[3, 9, 17].map((x) => read(`check ${x}`, 'QC', x)),
    read('low', 'Sample', 1.3),
    read('diluted', 'Sample', 9, 0, 5),
    read('twice', 'Sample', 14),
    read('twice', 'Sample', 14),
    read('beyond', 'Sample', 22),
  ];
}

/** A number in other units, with the digits that it had. */
export const inUnit = (value: number, power: number): string => {
  const [digits, exponent] = value.toExponential().split('e');
  return `${digits}e${Number(exponent) + power}`;
};

export const fileOf = (name: string, rows: readonly (readonly (string | number)[])[]): InputFile => ({
  name,
  bytes: new TextEncoder().encode(rows.map((row) => `${row.join(',')}\n`).join('')),
});

/** The table of a run. No header but the first four says what its column is, so none is used unasked. */
export function tableOf(readings: readonly Reading[], units: Units): InputFile {
  const rows = readings.map(({ name, type, x, y, uy, divisor, dilution, pass }) => [
    name,
    type,
    x === undefined ? '' : inUnit(x, units.x),
    inUnit(y, units.y),
    inUnit(Number((0.01 + 0.004 * (x ?? 0)).toFixed(3)), units.x),
    inUnit(uy, units.y),
    divisor,
    dilution,
    `pass ${pass + 1}`,
  ]);
  return fileOf('run.csv', [['name', 'type', 'x', 'y', 'of x', 'of y', 'spike', 'factor', 'pass'], ...rows]);
}

/** A labelled covariance matrix of the standards, whose entries have the sizes `own` and `shared` before they are put in a unit. */
export function matrixOf(
  name: string,
  readings: readonly Reading[],
  own: number,
  shared: number,
  power: number,
): InputFile {
  const names = readings.filter(({ type }) => type === 'Standard').map((reading) => reading.name);
  return fileOf(name, [
    ['', ...names],
    ...names.map((row) => [row, ...names.map((column) => inUnit(row === column ? own : shared, power))]),
  ]);
}

/** The saved calibration of a reference whose readings are near its stimuli, and are in their unit. */
export function referenceIn(units: Units): InputFile {
  const x = [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110].map((each) => each / 4 - 1);
  const y = x.map((each, i) => 0.99 * each - 0.01 + 1e-4 * each * each + 0.004 * Math.sin(i * i));
  const [stimuli, responses] = [x, y].map((values) => values.map((each) => each * 10 ** units.x));
  const fit = new ProblemBuilder(stimuli, responses).build().solveDegree(2);
  return { name: 'reference.json', bytes: new TextEncoder().encode(JSON.stringify(fit)) };
}
