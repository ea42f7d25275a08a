/** The `code` of the error that `action` throws, or `'no error'`. */
export function codeOf(action: () => unknown): unknown {
  try {
    action();
    return 'no error';
  } catch (error) {
    return (error as { code?: unknown }).code ?? error;
  }
}

type Numbers = number | ArrayLike<number> | readonly ArrayLike<number>[];

const flatten = (value: Numbers): number[] =>
  typeof value === 'number' ? [value] : Array.from<number | ArrayLike<number>>(value).flatMap(flatten);

/** Throws unless each number is within `absolute + relative × |expected|` of the one expected. */
export function expectClose(found: Numbers, expected: Numbers, relative: number, absolute = 0): void {
  const [a, b] = [flatten(found), flatten(expected)];
  if (a.length !== b.length) throw new Error(`Found [${a}]; expected [${b}].`);
  for (const [i, value] of b.entries()) {
    const allowed = absolute + relative * Math.abs(value);
    if (!(a[i] === value || Math.abs(a[i] - value) <= allowed)) {
      throw new Error(`At index ${i}, found ${a[i]}; expected ${value} within ${allowed}.`);
    }
  }
}
