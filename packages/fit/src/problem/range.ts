const STRETCH = 1024;
/** The least and the greatest so far. In an array they stay unboxed from one stretch to the next. */
const ends = /* @__PURE__ */ new Float64Array(2);

/** Returns false at a NaN, or at null or text, which copying would turn into a number. */
function widen(
  values: ArrayLike<number>,
  copy: Float64Array | undefined,
  start: number,
  end: number,
): boolean {
  let low = ends[0];
  let high = ends[1];
  for (let i = start; i < end; i++) {
    const value = values[i];
    if (typeof value !== 'number') return false;
    if (copy) copy[i] = value;
    if (!(value >= low)) {
      if (!(value < low)) return false;
      low = value;
    }
    if (value > high) high = value;
  }
  ends[0] = low;
  ends[1] = high;
  return true;
}

/**
 * The least and the greatest, or undefined if something is not a finite number. The same pass fills any `copy`. Short calls
 * optimise better than one long loop.
 */
export function rangeOf(values: ArrayLike<number>, copy?: Float64Array): [number, number] | undefined {
  ends[0] = Infinity;
  ends[1] = -Infinity;
  for (let start = 0; start < values.length; start += STRETCH) {
    if (!widen(values, copy, start, Math.min(values.length, start + STRETCH))) return undefined;
  }
  return ends[0] === -Infinity || ends[1] === Infinity ? undefined : [ends[0] + 0, ends[1] + 0];
}
