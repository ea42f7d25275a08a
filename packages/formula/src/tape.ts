import type { Operation } from './operations.ts';
import type { Term } from './parse.ts';

/** One operation, on the results of two earlier places on the tape. */
interface Step {
  readonly symbol: string;
  readonly operation: Operation;
  readonly first: number;
  readonly second: number;
  readonly to: number;
}

/** A formula as a list of operations, which is run forwards for its value and backwards for its slopes. */
export class Tape {
  /** The names in the formula but x, in the order in which they first appear. */
  readonly names: string[];
  /** The functions and operators that the formula uses. */
  readonly symbols: ReadonlySet<string>;
  readonly #steps: Step[] = [];
  /** x, then the named quantities, and then each number and the result of each step. */
  readonly #values: Float64Array;
  readonly #slopes: Float64Array;
  readonly #end: number;

  constructor(term: Term) {
    this.names = [...new Set(namesIn(term))].filter((name) => name !== 'x');
    const places = [0, ...this.names.map(() => 0)];
    const placeOf = (each: Term): number => {
      if ('name' in each) return this.names.indexOf(each.name) + 1;
      if ('number' in each) return places.push(each.number) - 1;
      const [first, second = first] = each.operands.map(placeOf);
      this.#steps.push({ symbol: each.symbol, operation: each.operation, first, second, to: places.length });
      return places.push(0) - 1;
    };
    this.#end = placeOf(term);
    this.symbols = new Set(this.#steps.map(({ symbol }) => symbol));
    this.#values = Float64Array.from(places);
    this.#slopes = new Float64Array(places.length);
  }

  /** The result, which is NaN if any step has no finite one. Any `gradient` is filled with the slope for each of the values. */
  evaluate(given: ArrayLike<number>, gradient?: Float64Array): number {
    const values = this.#values;
    const slopes = this.#slopes;
    const steps = this.#steps;
    for (let k = 0; k <= this.names.length; k++) {
      values[k] = given[k];
      if (Number.isNaN(values[k])) return Number.NaN;
    }
    for (const { operation, first, second, to } of steps) {
      values[to] = operation.of(values[first], values[second]);
      if (!Number.isFinite(values[to])) return Number.NaN;
    }
    if (!gradient) return values[this.#end];
    for (let k = 0; k < slopes.length; k++) slopes[k] = Number(k === this.#end);
    for (let k = steps.length - 1; k >= 0; k--) {
      const { operation, first, second, to } = steps[k];
      if (slopes[to] === 0) continue;
      slopes[first] += slopes[to] * operation.first(values[first], values[second], values[to]);
      slopes[second] += slopes[to] * operation.second(values[first], values[second], values[to]);
    }
    for (let k = 0; k <= this.names.length; k++) gradient[k] = slopes[k];
    return values[this.#end];
  }

  /** Why some values give no finite result, or no finite slope. */
  explain(given: ArrayLike<number>): string {
    this.evaluate(given);
    const values = this.#values;
    const failed = this.#steps.find(({ to }) => !Number.isFinite(values[to]));
    if (!failed)
      return 'The formula has no finite slope at these values, so their uncertainty cannot be carried through it.';
    const { symbol, operation, first, second } = failed;
    if (symbol === '/' && values[second] === 0) {
      const name = ['x', ...this.names][second];
      return `The formula divides by zero${name === undefined ? '' : `, since ${name} is 0`}.`;
    }
    const operands = [first, second]
      .slice(0, operation.count)
      .map((place) => Number(values[place].toPrecision(6)));
    const call = /\w/.test(symbol) ? `${symbol}(${operands.join(', ')})` : operands.join(` ${symbol} `);
    return `The formula needs ${call}, which is not a finite number.`;
  }
}

export function namesIn(term: Term): string[] {
  if ('name' in term) return [term.name];
  return 'number' in term ? [] : term.operands.flatMap(namesIn);
}
