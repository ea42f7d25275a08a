/** The different stimuli. Standards at one level are replicates. */
export interface Levels {
  /** In ascending order. */
  readonly stimuli: Float64Array;
  /** How many points each level has. */
  readonly counts: Float64Array;
  /** For each point, the index of its level. */
  readonly of: Int32Array;
}

/** The index of a value among some that are in ascending order. */
function placeOf(value: number, sorted: Float64Array): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function levelsOf(x: Float64Array): Levels {
  const sorted = x.toSorted();
  let count = 0;
  for (let i = 0; i < sorted.length; i++)
    if (i === 0 || sorted[i] !== sorted[count - 1]) sorted[count++] = sorted[i];
  const stimuli = count === x.length ? sorted : sorted.slice(0, count);
  const counts = new Float64Array(count);
  const of = new Int32Array(x.length);
  // Standards mostly come in order, so the level after the last is tried first.
  for (let i = 0, level = -1; i < x.length; i++) {
    level = stimuli[level + 1] === x[i] ? level + 1 : placeOf(x[i], stimuli);
    of[i] = level;
    counts[level]++;
  }
  return { stimuli, counts, of };
}
