import { PolyCalError } from '../outcome/error.ts';
import { requireWithin } from '../outcome/limits.ts';

/** Checks a value from outside and returns a copy. `path` names it in the error. */
export type Shape<T> = (value: unknown, path: string) => T;

export class ShapeError extends Error {}

function refuse(path: string, expected: string): never {
  throw new ShapeError(`"${path}" must be ${expected}`);
}

export const number: Shape<number> = (value, path) =>
  Number.isFinite(value) ? (value as number) : refuse(path, 'a finite number');
export const text: Shape<string> = (value, path) =>
  typeof value === 'string' ? value : refuse(path, 'text');
export const flag: Shape<boolean> = (value, path) =>
  typeof value === 'boolean' ? value : refuse(path, 'true or false');
export const size: Shape<number> = (value, path) =>
  number(value, path) >= 0 ? (value as number) : refuse(path, '0 or more');

export function oneOf<T extends string>(...names: T[]): Shape<T> {
  return (value, path) =>
    names.includes(value as T) ? (value as T) : refuse(path, `one of ${names.join(', ')}`);
}

export function optional<T>(shape: Shape<T>): Shape<T | undefined> {
  return (value, path) => (value === undefined ? undefined : shape(value, path));
}

export function nullable<T>(shape: Shape<T>): Shape<T | null> {
  return (value, path) => (value === null ? null : shape(value, path));
}

export function list<T>(shape: Shape<T>, limit: number): Shape<T[]> {
  return (value, path) => {
    if (!Array.isArray(value)) return refuse(path, 'an array');
    requireWithin(value.length, limit, `The length of "${path}"`, 'Keep fewer.');
    const each = `${path}[]`;
    return Array.from(value, (item) => shape(item, each));
  };
}

export const pair: Shape<[number, number]> = (value, path) =>
  Array.isArray(value) && value.length === 2
    ? [number(value[0], path), number(value[1], path)]
    : refuse(path, 'two numbers');

export type Fields<T> = { [K in keyof T]-?: Shape<T[K]> };

const objectAt = (value: unknown, path: string): Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? (value as Record<string, unknown>)
    : refuse(path, 'an object');

/** An object whose keys may be any, and whose values all have one shape. */
export function dictionary<T>(shape: Shape<T>, limit: number): Shape<Record<string, T>> {
  return (value, path) => {
    const entries = Object.entries(objectAt(value, path));
    requireWithin(entries.length, limit, `The number of keys in "${path}"`, 'Keep fewer.');
    return Object.fromEntries(
      entries.map(([key, entry]) => [key, shape(entry, `${path}.${key.slice(0, 40)}`)]),
    );
  };
}

/** An object with these fields. Others are dropped, so that later releases can add some. */
export function record<T>(fields: Fields<T>): Shape<T> {
  return (value, path) => {
    const given = objectAt(value, path);
    const entries = Object.entries<Shape<unknown>>(fields).map(([key, shape]) => [
      key,
      shape(given[key], path ? `${path}.${key}` : key),
    ]);
    return Object.fromEntries(entries.filter(([, field]) => field !== undefined));
  };
}

/** Runs a shape, reporting a mismatch as the error that `fault` makes. */
export function read<T>(
  shape: Shape<T>,
  value: unknown,
  path: string,
  fault: (problem: string) => PolyCalError,
): T {
  try {
    return shape(value, path);
  } catch (error) {
    throw error instanceof ShapeError
      ? fault(error.message)
      : error instanceof PolyCalError
        ? error
        : fault(String(error));
  }
}
