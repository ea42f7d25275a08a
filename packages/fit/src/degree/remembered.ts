/** The same function of a degree, which works out each value once. */
export function remembered<T>(compute: (degree: number) => T): (degree: number) => T {
  const known: T[] = [];
  return (degree) => {
    known[degree] ??= compute(degree);
    return known[degree];
  };
}
