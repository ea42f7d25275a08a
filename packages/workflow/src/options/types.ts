// The types that an option may have. A parser's error says what to give, and its caller names the option.

import type { TransformName, WeightRule } from '@polycal/fit';
import { PolyCalError, parseReading, ScoringStrategy } from '@polycal/fit';
import type { DecimalMark, Separator } from '@polycal/table';
import type { InputFile } from './input-file.ts';
import type { Typed } from './option.ts';

function refuse(wanted: string): never {
  throw new PolyCalError('INVALID_OPTION', wanted);
}

/** A number as a reading is typed, but with no uncertainty. Anything else is NaN. */
function typedNumber(text: string): number {
  try {
    const typed = parseReading(text);
    return typeof typed === 'number' ? typed : Number.NaN;
  } catch {
    return Number.NaN;
  }
}

const value = <Choice>(placeholder: string, parse: (text: string) => Choice): Typed<Choice> => ({
  form: 'value',
  placeholder,
  parse,
  spell: String,
});

export const text = <Choice extends string | number = string>(placeholder: string): Typed<Choice> =>
  value(placeholder, (given) => given as Choice);

/** The same type, marked as one whose text holds numbers. */
export const numeric = <Choice>(type: Typed<Choice>): Typed<Choice> => ({ ...type, hasNumbers: true });

export const SWITCH: Typed<boolean> = { form: 'switch', parse: () => true, spell: String };
export const FILE: Typed<InputFile> = {
  form: 'file',
  placeholder: 'file',
  parse: String,
  spell: (file: InputFile) => file.name,
};
export const COLUMN: Typed<string> = { ...text('col'), refersTo: 'column' };
export const UNCERTAINTY: Typed<string> = { ...text('u'), refersTo: 'uncertainty' };

export const listOf = <Item>({ choice: _, ...item }: Typed<Item>): Typed<readonly Item[]> => ({
  ...item,
  form: 'list',
});

function wholeNumber(given: string, least: number): number {
  const number = typedNumber(given);
  return Number.isInteger(number) && number >= least
    ? number
    : refuse(`Give a whole number, ${least} or more.`);
}

export const wholeFrom = (least: number, placeholder = 'n'): Typed<number> =>
  value(placeholder, (given) => wholeNumber(given, least));

/** Any degree may be given. The names are those that are worth listing. */
export const DEGREE: Typed<number> = {
  ...wholeFrom(1),
  names: Array.from({ length: 12 }, (_, i) => String(i + 1)),
};

export const POWERS: Typed<readonly number[]> = {
  ...value('list', (given) => given.split(',').map((entry) => wholeNumber(entry.trim(), 0))),
  hasCommas: true,
};

export const positive = (placeholder: string): Typed<number> =>
  numeric(
    value(placeholder, (given) => {
      const number = typedNumber(given);
      return number > 0 && number < Infinity ? number : refuse('Give a number above 0.');
    }),
  );

/** A probability is written `0.95` or `95%`. A bare number of 50 or more can only be a percentage; a smaller one may be a coverage factor. */
export const probability = (placeholder: string): Typed<number> =>
  numeric(
    value(placeholder, (given) => {
      const number = typedNumber(given.replace(/%$/, ''));
      const fraction = given.endsWith('%') || number >= 50 ? number / 100 : number;
      return fraction > 0 && fraction < 1 ? fraction : refuse('Give a probability, such as 0.95 or 95%.');
    }),
  );

export const pair = (placeholder: string): Typed<readonly [number, number]> => ({
  ...value(placeholder, (given) => {
    const numbers = given.split(',').map(typedNumber);
    if (numbers.length !== 2 || numbers.some(Number.isNaN))
      refuse('Give two numbers with a comma between them, such as 0,100.');
    return [numbers[0], numbers[1]] as const;
  }),
  hasCommas: true,
  hasNumbers: true,
});

/** One of a few choices, given by its name or as itself. */
export function oneOf<Choice extends string>(
  placeholder: string,
  choices: Readonly<Record<string, Choice>>,
): Typed<Choice> {
  const names = Object.keys(choices);
  const nameOf = (choice: unknown): string | undefined => names.find((name) => choices[name] === choice);
  return {
    ...value(
      placeholder,
      (given) =>
        choices[
          names.includes(given) ? given : (nameOf(given) ?? refuse(`Give one of ${names.join(', ')}.`))
        ],
    ),
    names,
    spell: (choice) => nameOf(choice) ?? String(choice),
  };
}

export const among = <Name extends string>(placeholder: string, names: readonly Name[]): Typed<Name> =>
  oneOf(placeholder, Object.fromEntries(names.map((name) => [name, name])));

export const TRANSFORM: Typed<TransformName> = among('name', [
  'ln',
  'log10',
  'sqrt',
  'reciprocal',
  'reciprocal-kelvin',
]);

const RULES = among<WeightRule>('rule', ['1/x', '1/x^2', '1/y', '1/y^2']);
/** A square may also be written `1/x2`, which is how cmd.exe passes on `1/x^2`, or `1/x²`. */
export const WEIGHTS: Typed<WeightRule> = {
  ...RULES,
  parse: (given) => RULES.parse(given.replace(/(?<=[xy])[2²]$/, '^2')),
};

export const SCORE: Typed<ScoringStrategy> = among('strategy', Object.values(ScoringStrategy));
export const DECIMAL: Typed<DecimalMark> = oneOf('mark', { point: '.', comma: ',' });
export const SEPARATOR: Typed<Separator> = oneOf('name', {
  comma: ',',
  semicolon: ';',
  tab: '\t',
  bar: '|',
  space: ' ',
  none: '',
});
