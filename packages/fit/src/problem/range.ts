const STRETCH = 4096;
/** The least and the greatest so far. In an array they stay unboxed from one stretch to the next. */
const ends = /* @__PURE__ */ new Float64Array(2);

/** Returns false at a NaN. */
function widen(values: Float64Array, start: number, end: number): boolean {
  let low = ends[0];
  let high = ends[1];
  for (let i = start; i < end; i++) {
    const value = values[i];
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

/** The least and the greatest, or undefined if some number is not finite. Short calls optimise better than one long loop. */
export function rangeOf(values: Float64Array): [number, number] | undefined {
  ends[0] = Infinity;
  ends[1] = -Infinity;
  for (let start = 0; start < values.length; start += STRETCH) {
    if (!widen(values, start, Math.min(values.length, start + STRETCH))) return undefined;
  }
  return ends[0] === -Infinity || ends[1] === Infinity ? undefined : [ends[0] + 0, ends[1] + 0];
}
