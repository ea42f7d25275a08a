/** Freezes plain arrays and objects throughout. */
export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value)) {
    for (const part of Array.isArray(value) ? value : Object.values(value))
      if (typeof part === 'object') deepFreeze(part);
    Object.freeze(value);
  }
  return value;
}
