// jsep gives the tree of a JavaScript expression, and runs nothing. Its settings are shared by the whole program, so
// they are left alone, and its two differences from mathematics are mended here.

import { PolyCalError } from '@polycal/fit';
import jsep from 'jsep';
import { FORMULA_LIMITS } from './limits.ts';
import type { Operation } from './operations.ts';
import { FUNCTIONS, NEGATION, OPERATORS } from './operations.ts';
import { refusal, suggestionFor } from './refusal.ts';

/** A formula as a tree. */
export type Term =
  | { readonly number: number }
  | { readonly name: string }
  | { readonly symbol: string; readonly operation: Operation; readonly operands: readonly Term[] };

/** The tree does not keep brackets, yet −x^2 and (−x)^2 differ. So each pair becomes a call of this name. */
const BRACKETS = '$';

function requireSmall(text: string): void {
  let [depth, deepest] = [0, 0];
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    deepest = Math.max(deepest, depth);
  }
  if (deepest > FORMULA_LIMITS.depth)
    throw new PolyCalError(
      'LIMIT_EXCEEDED',
      `The formula's brackets are nested ${deepest} deep, above the limit of ${FORMULA_LIMITS.depth}. Simplify it.`,
    );
}

const SIGNS: Readonly<Record<string, string>> = {
  '^': '**',
  '−': '-',
  '×': '*',
  '·': '*',
  '÷': '/',
  '²': '**2',
  '³': '**3',
};

/** The text as jsep is to read it. A name in quotes is left as it is. */
const forJsep = (text: string): string =>
  text.replace(/"[^"]*"|'[^']*'|[\^−×·÷²³]|(?<![\p{L}\p{N}_]\s*)\(/gu, (found) =>
    found === '(' ? ` ${BRACKETS}(` : (SIGNS[found] ?? found),
  );

const notAllowed = (what: string): PolyCalError =>
  refusal(
    `The formula has ${what}. It may have x, numbers with a decimal point, names, brackets, + - * / ^ and functions.`,
  );

function callOf({ callee, arguments: given }: jsep.CallExpression): Term {
  if (callee.type !== 'Identifier') throw notAllowed('two terms with no operator between them');
  const symbol = String(callee.name);
  const operands = given.map(termOf);
  if (symbol === BRACKETS) {
    if (operands.length !== 1) throw notAllowed('brackets that do not hold one term');
    return operands[0];
  }
  const operation = FUNCTIONS.get(symbol);
  if (!operation)
    throw refusal(
      `There is no function "${symbol}".${suggestionFor(symbol, [...FUNCTIONS.keys()]) || ' Write * to multiply by a bracket.'}`,
    );
  if (operation.count === Infinity ? operands.length === 0 : operands.length !== operation.count)
    throw refusal(
      `The function ${symbol} takes ${{ 1: 'one argument', 2: 'two arguments' }[operation.count] ?? 'one argument or more'}, and has ${operands.length}.`,
    );
  // The first is paired with itself where that changes nothing, and with 0 where it would.
  const isAlone = operation.count === Infinity && operands.length === 1;
  if (isAlone)
    return {
      symbol,
      operation,
      operands: [operands[0], symbol === 'min' || symbol === 'max' ? operands[0] : { number: 0 }],
    };
  return operation.count === 1
    ? { symbol, operation, operands }
    : operands.reduce((a, b) => ({ symbol, operation, operands: [a, b] }));
}

function signed({ operator }: jsep.UnaryExpression, term: Term): Term {
  if (operator !== '-' && operator !== '+') throw notAllowed(`the operator "${operator}"`);
  return operator === '+' ? term : { symbol: '-', operation: NEGATION, operands: [term] };
}

function binaryOf(node: jsep.BinaryExpression): Term {
  const { operator: symbol, left, right } = node;
  const operation = OPERATORS.get(symbol);
  if (!operation) throw notAllowed(`the operator "${symbol}"`);
  if (symbol === '**' && left.type === 'UnaryExpression') {
    const sign = left as jsep.UnaryExpression;
    return signed(sign, binaryOf({ ...node, left: sign.argument }));
  }
  return { symbol: symbol === '**' ? '^' : symbol, operation, operands: [termOf(left), termOf(right)] };
}

function termOf(node: jsep.Expression): Term {
  const { type, name, value, raw, argument } = node;
  if (type === 'Identifier')
    return name === 'pi' || name === 'π' ? { number: Math.PI } : { name: String(name) };
  if (type === 'Literal' && typeof value === 'number') return { number: value };
  if (type === 'Literal') return { name: typeof value === 'string' ? value : String(raw) };
  if (type === 'UnaryExpression')
    return signed(node as jsep.UnaryExpression, termOf(argument as jsep.Expression));
  if (type === 'BinaryExpression') return binaryOf(node as jsep.BinaryExpression);
  if (type === 'CallExpression') return callOf(node as jsep.CallExpression);
  if (type === 'Compound')
    throw refusal(
      'The formula is not one expression. Write a decimal point in a number, an operator between two terms, and double quotes round a name that has a space.',
    );
  throw notAllowed('something that is not arithmetic');
}

/** The tree of an expression. Throws `INVALID_OPTION` and `LIMIT_EXCEEDED`. */
export function parse(text: string): Term {
  requireSmall(text);
  let tree: jsep.Expression;
  try {
    tree = jsep(forJsep(text));
  } catch (error) {
    throw refusal(
      `The formula cannot be read: ${String((error as { description?: string }).description).replaceAll('**', '^')}.`,
    );
  }
  return termOf(tree);
}
