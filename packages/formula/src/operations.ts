import { SLOPES } from '@polycal/uncertainty/low-level';

/** An operator or a function, of one argument or two. One that takes more is applied to them in turn. */
export interface Operation {
  /** How many arguments it takes in a formula. `Infinity` is any number from one up. */
  readonly count: number;
  of(a: number, b: number): number;
  /** The slope for the first argument and for the second, given both and the result. */
  first(a: number, b: number, result: number): number;
  second(a: number, b: number, result: number): number;
}

const unary = (of: (a: number) => number, slope: (a: number, result: number) => number): Operation => ({
  count: 1,
  of,
  first: (a, _, result) => slope(a, result),
  second: () => 0,
});

const binary = (
  of: Operation['of'],
  first: Operation['first'],
  second: Operation['second'],
  count = 2,
): Operation => ({ count, of, first, second });

const chosen = (of: Operation['of']): Operation =>
  binary(
    of,
    (a, _, result) => Number(a === result),
    (a, _, result) => Number(a !== result),
    Infinity,
  );

export const NEGATION: Operation = unary(
  (a) => -a,
  () => -1,
);

const ADDITION = binary(
  (a, b) => a + b,
  () => 1,
  () => 1,
);

export const OPERATORS: ReadonlyMap<string, Operation> = new Map([
  ['+', ADDITION],
  [
    '-',
    binary(
      (a, b) => a - b,
      () => 1,
      () => -1,
    ),
  ],
  // A quotient by zero is no number, so that a later step cannot turn it into one.
  [
    '/',
    binary(
      (a, b) => (b === 0 ? Number.NaN : a / b),
      (_, b) => 1 / b,
      (_, b, result) => -result / b,
    ),
  ],
  [
    '*',
    binary(
      (a, b) => a * b,
      (_, b) => b,
      (a) => a,
    ),
  ],
  [
    '**',
    binary(
      (a, b) => a ** b,
      (a, b) => (b === 0 ? 0 : b * a ** (b - 1)),
      (a, _, result) => result && result * Math.log(a),
    ),
  ],
]);

/** The functions of `@polycal/uncertainty`, and `ln` for its `log`. */
export const FUNCTIONS: ReadonlyMap<string, Operation> = new Map([
  ...Object.entries(SLOPES).map(
    ([name, slope]) => [name, unary(Math[name as keyof typeof SLOPES], slope)] as const,
  ),
  ['ln', unary(Math.log, SLOPES.log)],
  ['pow', OPERATORS.get('**') as Operation],
  [
    'atan2',
    binary(
      Math.atan2,
      (y, x) => x / (x * x + y * y),
      (y, x) => -y / (x * x + y * y),
    ),
  ],
  [
    'hypot',
    binary(
      Math.hypot,
      (a, _, result) => a / result,
      (_, b, result) => b / result,
      Infinity,
    ),
  ],
  ['min', chosen(Math.min)],
  ['max', chosen(Math.max)],
  ['sum', { ...ADDITION, count: Infinity }],
]);
