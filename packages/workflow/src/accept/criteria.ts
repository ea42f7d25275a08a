import { PolyCalError } from '@polycal/fit';

/** A limit on the deviation of every standard and check: in percent, or in the unit of the stimulus. */
export interface Tolerance {
  readonly limit: number;
  readonly relative: boolean;
}

export type Criteria = Tolerance | 'ich-m10';

/** Reads `10%`, `0.05` or `ich-m10`. Throws `INVALID_OPTION`. */
export function criteriaOf(text: string): Criteria {
  const plain = String(text).trim().toLowerCase();
  if (/^ich[-_ ]?m10$/.test(plain)) return 'ich-m10';
  const [, number, percent] = plain.match(/^((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?) ?(%?)$/) ?? [];
  const limit = Number(number);
  if (limit > 0 && limit < Infinity) return { limit, relative: percent === '%' };
  throw new PolyCalError(
    'INVALID_OPTION',
    `Cannot judge a run by "${text}". Give a percentage (10%), a tolerance in the unit of the stimulus (0.05), or ich-m10.`,
  );
}
