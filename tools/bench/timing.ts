export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time of one call, in milliseconds, over several rounds after a warm-up. */
export function medianTime(action: () => unknown, calls = 1, rounds = 21): number {
  const times = Array.from({ length: rounds + Math.ceil(rounds / 2) }, () => {
    const start = performance.now();
    for (let call = 0; call < calls; call++) action();
    return (performance.now() - start) / calls;
  });
  return median(times.slice(-rounds));
}

export const shown = (value: number): string => String(Number(value.toPrecision(3)));
