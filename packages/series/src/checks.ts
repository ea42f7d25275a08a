import { SeriesError } from './error.ts';

export function finiteCopy(values: ArrayLike<number>, name: string): number[] {
  if (typeof values !== 'object' || !Number.isInteger(values?.length)) {
    throw new SeriesError('INVALID_ARGUMENT', `The ${name}s must be an array of numbers.`);
  }
  const copy = new Array<number>(values.length);
  for (let k = 0; k < copy.length; k++) {
    if (!Number.isFinite(values[k])) {
      throw new SeriesError('NOT_FINITE', `The ${name} at index ${k} is ${values[k]}. Give finite numbers.`);
    }
    copy[k] = values[k];
  }
  return copy;
}

export function requireWhole(value: number, name: string): void {
  if (!(Number.isInteger(value) && value >= 0)) {
    throw new SeriesError('INVALID_ARGUMENT', `The ${name} is ${value}. Give a whole number, 0 or more.`);
  }
}
