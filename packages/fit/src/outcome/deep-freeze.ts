/** Freezes plain arrays and objects throughout. */
export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value)) {
    const parts: unknown[] = Array.isArray(value) ? value : Object.values(value);
    for (let i = 0; i < parts.length; i++) if (typeof parts[i] === 'object') deepFreeze(parts[i]);
    Object.freeze(value);
  }
  return value;
}
