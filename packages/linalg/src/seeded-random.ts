import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { LinalgError } from './error.ts';

/** A source of uniform numbers in [0, 1), as `Math.random` is. */
export type Random = () => number;

/** A repeatable generator (xoroshiro128+). Throws `INVALID_ARGUMENT` unless the seed is a whole number from 0 to 2³² − 1. */
export function seededRandom(seed: number): Random {
  if (!(Number.isInteger(seed) && seed >= 0 && seed < 2 ** 32)) {
    throw new LinalgError(
      'INVALID_ARGUMENT',
      `The seed is ${seed}. Give a whole number from 0 to 4294967295.`,
    );
  }
  const generator = xoroshiro128plus(seed);
  // Neighbouring seeds start in neighbouring states; a jump separates them.
  generator.jump();
  return () => uniformFloat64(generator);
}
