// Parsers of the values of flags. Each throws an error that says what to give, for the caller to name the flag.
import { PolyCalError, parseReading } from '@polycal/fit';

export type Parser<T> = (text: string) => T;

function refuse(remedy: string): never {
  throw new PolyCalError('INVALID_OPTION', remedy);
}

/** A number as a reading is typed, but with no uncertainty; NaN for anything else. */
function typedNumber(text: string): number {
  try {
    const typed = parseReading(text);
    return typeof typed === 'number' ? typed : Number.NaN;
  } catch {
    return Number.NaN;
  }
}

export const wholeFrom =
  (least: number) =>
  (text: string): number => {
    const value = typedNumber(text);
    return Number.isInteger(value) && value >= least
      ? value
      : refuse(`Give a whole number, ${least} or more.`);
  };

export const wholeNumbers = (text: string): number[] =>
  text.split(',').map((entry) => wholeFrom(0)(entry.trim()));

export function positive(text: string): number {
  const value = typedNumber(text);
  return value > 0 && value < Infinity ? value : refuse('Give a number above 0.');
}

/** `0.95` or `95%`. A bare number of 50 or more can only be a percentage; a smaller one may be a coverage factor. */
export function probability(text: string): number {
  const given = typedNumber(text.replace(/%$/, ''));
  const value = text.endsWith('%') || given >= 50 ? given / 100 : given;
  return value > 0 && value < 1 ? value : refuse('Give a probability, such as 0.95 or 95%.');
}

export function pair(text: string): [number, number] {
  const numbers = text.split(',').map(typedNumber);
  if (numbers.length !== 2 || numbers.some(Number.isNaN))
    refuse('Give two numbers with a comma between them, such as 0,100.');
  return [numbers[0], numbers[1]];
}

export const oneOf =
  <T>(names: Record<string, T>) =>
  (text: string): T => {
    if (Object.hasOwn(names, text)) return names[text];
    return (
      Object.values(names).find((value) => value === text) ??
      refuse(`Give one of ${Object.keys(names).join(', ')}.`)
    );
  };

export const among = <T extends string>(...names: T[]): Parser<T> =>
  oneOf(Object.fromEntries(names.map((name) => [name, name])));

export const asText: Parser<string> = (text) => text;
