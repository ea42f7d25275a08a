import { PolyCalError } from '@polycal/fit';
import { Formula } from '@polycal/formula';

/** The formula that some choices ask for, if any. Throws `INVALID_OPTION` and `LIMIT_EXCEEDED`. */
export function formulaOf({
  formula,
  given = [],
}: {
  readonly formula?: string;
  readonly given?: readonly string[];
}): Formula | undefined {
  if (formula !== undefined) return new Formula(formula, given);
  if (given.length === 0) return undefined;
  throw new PolyCalError('INVALID_OPTION', 'A quantity is given, but there is no formula to use it.', {
    remedies: [{ method: {}, asks: ['formula'], reason: 'Give the formula.' }],
  });
}
