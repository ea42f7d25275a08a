import { PolyCalError } from '../outcome/error.ts';
import { LIMITS, requireWithin } from '../outcome/limits.ts';
import type { OccasionsOfPoints } from './data.ts';

/** Checks the label of each point's occasion. Labels that print alike are one occasion. */
export function readOccasions(labels: ArrayLike<string | number>, length: number): OccasionsOfPoints {
  if (typeof labels !== 'object' || labels?.length !== length)
    throw new PolyCalError(
      'LENGTH_MISMATCH',
      `There are ${length} points and ${labels?.length ?? 0} occasions. Give a label for each point.`,
    );
  const indices = new Map<string, number>();
  const of = Int32Array.from(labels as ArrayLike<number>, (_, index) => {
    const label = labels[index];
    if (!((typeof label === 'string' && label !== '') || Number.isFinite(label)))
      throw new PolyCalError('INVALID_OPTION', `Point ${index + 1} has no occasion. Give each a label.`, {
        index,
      });
    const name = String(label);
    if (!indices.has(name)) indices.set(name, indices.size);
    return indices.get(name) ?? 0;
  });
  requireWithin(indices.size, LIMITS.occasions, 'The number of occasions', 'Join some of them.');
  if (indices.size < 2)
    throw new PolyCalError(
      'TOO_FEW_POINTS',
      'All the standards are of one occasion, which cannot show how occasions differ. Measure them on three or more.',
      {
        remedies: [
          { method: { occasion: null }, reason: 'Or they can be fitted as one series of readings.' },
        ],
      },
    );
  return { names: [...indices.keys()], of };
}

/** The indices of the points of each occasion. */
export function membersOf({ names, of }: OccasionsOfPoints): number[][] {
  const members = names.map((): number[] => []);
  for (const [i, occasion] of of.entries()) members[occasion].push(i);
  return members;
}
