import type { BoundFormula, FormulaColumns, NamedQuantity, Operand, ResultFormula } from '@polycal/fit';
import { AbsUncertainty, PolyCalError } from '@polycal/fit';
import { parseGiven } from './given.ts';
import { FORMULA_LIMITS } from './limits.ts';
import { parse } from './parse.ts';
import { refusal, suggestionFor } from './refusal.ts';
import { namesIn, Tape } from './tape.ts';

/** Splits `lead (mg/kg) = x*V/m` into the name of the result, its unit and the expression. */
function partsOf(text: string): { name: string; unit: string | undefined; expression: string } {
  const [, title = '', expression] = text.match(/^(?:([^="']*)=)?(.*)$/s) ?? [];
  const [, name = title.trim(), round, square] = title.trim().match(/^(.*?)\s*(?:\((.+)\)|\[(.+)\])$/s) ?? [];
  return { name: name || 'result', unit: (round ?? square)?.trim(), expression };
}

/** A function of the stimulus x and of named quantities, such as `lead (mg/kg) = x*Volume/Mass`. It is parsed, and never run as code. Immutable. */
export class Formula implements ResultFormula {
  /** The formula as it was given. */
  readonly text: string;
  /** What the result is called: the part before `=`, without its unit. Default "result". */
  readonly name: string;
  /** The unit in brackets after that name, if there is one. */
  readonly unit: string | undefined;
  /** Every name in the formula but x, in the order in which they first appear. */
  readonly names: readonly string[];
  /** The names that were not given, and that each sample must have a value for. */
  readonly columns: readonly string[];
  /** What its user may not expect of the formula, for people. Show them. */
  readonly notes: readonly string[];
  readonly #tape: Tape;
  readonly #given: ReadonlyMap<string, Operand>;

  /**
   * Each of `given` is `NAME=READING[:SHAPE]`, such as `f=1+-0.1:rect`, and is one quantity for every result of this formula.
   * Throws `INVALID_OPTION` and `LIMIT_EXCEEDED`.
   */
  constructor(text: string, given: readonly string[] = []) {
    if (typeof text !== 'string') throw refusal('A formula is text, such as "x*Volume/Mass".');
    if (text.length > FORMULA_LIMITS.length)
      throw new PolyCalError(
        'LIMIT_EXCEEDED',
        `The formula has ${text.length} characters, above the limit of ${FORMULA_LIMITS.length}. Shorten it.`,
      );
    const { name, unit, expression } = partsOf(text);
    const term = parse(expression);
    if (!namesIn(term).includes('x'))
      throw refusal('The formula does not use x, which is the stimulus of the sample.');
    this.#tape = new Tape(term);
    this.#given = new Map(given.map(parseGiven));
    this.text = text;
    this.name = name;
    this.unit = unit;
    this.names = Object.freeze(this.#tape.names);
    this.columns = Object.freeze(this.names.filter((each) => !this.#given.has(each)));
    this.notes = Object.freeze(
      this.#tape.symbols.has('log')
        ? [
            'In a formula, log is the natural logarithm. Write log10 for the common one, or ln to leave no doubt.',
          ]
        : [],
    );
    if (this.#given.size < given.length) throw refusal('A quantity is given twice. Give each once.');
    const unused = [...this.#given.keys()].find((each) => !this.names.includes(each));
    if (unused !== undefined)
      throw refusal(
        `"${unused}" is given, but is not a name in the formula.${suggestionFor(unused, this.columns)}`,
      );
    Object.freeze(this);
  }

  /** The result for `values`, which are x and then one for each of `names`. Any `gradient` is filled with the slope for each. */
  evaluate(values: ArrayLike<number>, gradient?: Float64Array): number {
    return this.#tape.evaluate(values, gradient);
  }

  /** Why there is no finite result or slope for such values. */
  explain(values: ArrayLike<number>): string {
    return this.#tape.explain(values);
  }

  /** The option `formula` of `convertReading`, for a sample that has these values of the `columns`. One that it lacks fails its result. */
  bind(quantities: readonly NamedQuantity[] = []): BoundFormula {
    const inputOf = (label: string): Operand | null => {
      const { value = null, uncertainty = 0 } = quantities.find(({ name }) => name === label) ?? {};
      return value === null || uncertainty === 0 ? value : new AbsUncertainty(value, uncertainty, { label });
    };
    return { formula: this, inputs: this.names.map((name) => this.#given.get(name) ?? inputOf(name)) };
  }

  /** The option `formula` of `convertEach`, given the values and the standard uncertainties of each of the `columns`. */
  bindEach(
    values: readonly ArrayLike<number>[],
    uncertainties: readonly ArrayLike<number>[],
  ): FormulaColumns {
    const all = this.names.map((name) => {
      const [given, k] = [this.#given.get(name), this.columns.indexOf(name)];
      if (given === undefined) return { value: values[k], uncertainty: uncertainties[k] };
      return typeof given === 'number' ? { value: given, uncertainty: 0 } : given;
    });
    return {
      formula: this,
      values: all.map(({ value }) => value),
      uncertainties: all.map(({ uncertainty }) => uncertainty),
    };
  }
}
