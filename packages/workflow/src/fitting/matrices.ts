import { PolyCalError } from '@polycal/fit';
import type { LabelledMatrix, StandardPoint } from '@polycal/table';

/** A covariance matrix, and the file that it came from. */
export interface NamedMatrix extends LabelledMatrix {
  readonly name: string;
}

export type Matrices = Partial<Record<'covX' | 'covY' | 'covXY', NamedMatrix>>;

const folded = (label: string): string => label.normalize('NFKC').trim().toLowerCase();

function indicesByLabel(labels: readonly string[], key: (label: string) => string): Map<string, number[]> {
  const indices = new Map<string, number[]>();
  for (const [i, label] of labels.entries()) indices.set(key(label), [...(indices.get(key(label)) ?? []), i]);
  return indices;
}

/** The nth reading with a label goes with that label's nth row. Letter case counts only if it tells two labels apart. */
function byLabel(name: string, labels: readonly string[], points: readonly StandardPoint[]): number[] {
  const ofPoints = points.map(({ label }) => label);
  const caseMatters = [labels, ofPoints].some((some) => new Set(some.map(folded)).size < new Set(some).size);
  const key = caseMatters ? (label: string): string => label.trim() : folded;
  const rows = indicesByLabel(labels, key);
  const readings = indicesByLabel(ofPoints, key);
  return points.flatMap(({ label, excluded, row }, i) => {
    if (excluded) return [];
    const available = rows.get(key(label)) ?? [];
    const all = readings.get(key(label)) ?? [];
    const matching = [all, all.filter((k) => !points[k].excluded)].find(
      ({ length }) => length === available.length,
    );
    if (matching) return available[matching.indexOf(i)];
    const problem =
      available.length === 0
        ? `has no label "${label}" for the standard in row ${row}, though others match`
        : `has the label "${label}" on ${available.length} of its rows, but ${all.length} of the readings in use have it`;
    throw new PolyCalError(
      'INVALID_COVARIANCE',
      `The matrix in ${name} ${problem}. Label its rows as the standards in use are, or remove its labels to go by order.`,
    );
  });
}

function byPosition({ name, rows }: NamedMatrix, points: readonly StandardPoint[]): number[] {
  const used = points.flatMap(({ excluded }, i) => (excluded ? [] : [i]));
  if (rows.length === points.length) return used;
  if (rows.length === used.length) return used.map((_, k) => k);
  throw new PolyCalError(
    'LENGTH_MISMATCH',
    `The matrix in ${name} is ${rows.length}×${rows.length}, but there are ${points.length} readings of standards. Give a row and a column for each.`,
  );
}

function matchesSome({ labels = [] }: NamedMatrix, points: readonly StandardPoint[]): boolean {
  const known = new Set(labels.map(folded));
  return points.some(({ label }) => label !== '' && known.has(folded(label)));
}

/** The part of a matrix that belongs to the points in use: by label if any label matches, else by position. */
export function matrixFor(matrix: NamedMatrix, points: readonly StandardPoint[]): number[][] {
  const { name, rows, labels = [] } = matrix;
  const indices = matchesSome(matrix, points) ? byLabel(name, labels, points) : byPosition(matrix, points);
  return indices.map((i) => indices.map((j) => rows[i][j]));
}

/** A warning if a matrix has labels that were passed over, unless they only count its rows or repeat the stimuli. */
export function unmatchedLabels(matrix: NamedMatrix, points: readonly StandardPoint[]): string[] {
  const { name, labels } = matrix;
  if (!labels || matchesSome(matrix, points)) return [];
  const counts = labels.every((label, i) => Number(label) === Number(labels[0]) + i);
  const areStimuli = labels.every((label, i) => Number(label) === points[i]?.x);
  if (counts || areStimuli) return [];
  return [
    `No label in ${name} ("${labels[0]}", …) is that of a standard, so its rows were taken in the order of the data. Check that order.`,
  ];
}
