import { PolyCalError } from '@polycal/fit';
import { optionWith } from '../options/options.ts';
import { nearestFlag } from './nearest-flag.ts';

/** Long flags, without their dashes. A switch is `true`, a flag that may be repeated is a list, and any other is its text. */
export type MethodFlags = Readonly<Record<string, true | string | readonly string[]>>;

const invalid = (message: string): PolyCalError => new PolyCalError('INVALID_OPTION', message);

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function unknownKey(key: string): PolyCalError {
  if (key === 'method') return invalid('A method cannot name another. Put all its keys in one file.');
  const nearest = nearestFlag(key);
  const remedy = nearest
    ? `Did you mean "${nearest}"?`
    : 'Its keys are the long flags of polycal fit, without their dashes.';
  return invalid(`A method has no key "${key.slice(0, 60)}". ${remedy}`);
}

function textOf(key: string, value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  throw invalid(`The value of "${key}" must be text or a number.`);
}

function checkedValue(key: string, value: unknown): MethodFlags[string] | undefined {
  const type = optionWith(key)?.type;
  if (!type) throw unknownKey(key);
  if (value === undefined || value === null) return undefined;
  if (type.form === 'switch') {
    if (typeof value !== 'boolean') throw invalid(`The value of "${key}" must be true or false.`);
    return value || undefined;
  }
  if (key === 'record' && isObject(value))
    return checkedValue(
      key,
      Object.entries(value).map(([name, fact]) => `${name}=${textOf(key, fact)}`),
    );
  if (type.form !== 'list' && !type.hasCommas) return textOf(key, value);
  const items = [value].flat().map((item) => textOf(key, item));
  if (items.length === 0) return undefined;
  if (type.isTextIfSingle && items.length === 1) return items[0];
  return type.form === 'list' ? Object.freeze(items) : items.join(',');
}

/** A checked, frozen copy of some flags, without those that are off or `null`. Throws `INVALID_OPTION`. */
export function checkFlags(given: unknown): MethodFlags {
  if (!isObject(given)) throw invalid('A method is one JSON object, such as { "weights": "1/x^2" }.');
  if (given.format === 'polycal-calibration') throw invalid('This is a saved calibration, and not a method.');
  const entries = Object.entries(given).flatMap(([key, value]) => {
    const checked = checkedValue(key, value);
    return checked === undefined ? [] : [[key, checked] as const];
  });
  return Object.freeze(Object.fromEntries(entries));
}
