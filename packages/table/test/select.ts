import { readTable, selectStandards } from '../src/index.ts';

/** The standards of a file, with its points as pairs in `pairs`. */
export async function select(file, options = {}) {
  const selection = selectStandards(await readTable(file, options), options);
  return { ...selection, pairs: selection.points.map(({ x, y }) => [x, y]) };
}
