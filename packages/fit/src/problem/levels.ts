/** The different stimuli. Standards at one level are replicates. */
export interface Levels {
  /** In ascending order. */
  readonly stimuli: Float64Array;
  /** How many points each level has. */
  readonly counts: Float64Array;
  /** For each point, the index of its level. */
  readonly of: Int32Array;
}

export function levelsOf(x: Float64Array): Levels {
  const stimuli = x.toSorted().filter((value, i, all) => i === 0 || value !== all[i - 1]);
  const counts = new Float64Array(stimuli.length);
  const of = new Int32Array(x.length);
  const longestStep = 2 ** Math.floor(Math.log2(stimuli.length));
  for (let i = 0; i < x.length; i++) {
    for (let step = longestStep; step >= 1; step /= 2) if (stimuli[of[i] + step] <= x[i]) of[i] += step;
    counts[of[i]]++;
  }
  return { stimuli, counts, of };
}
