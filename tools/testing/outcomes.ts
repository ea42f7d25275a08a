import fc from 'fast-check';

/** Numbers spread evenly over a range. `fc.double` spreads them over the doubles, most of which are tiny. */
export const between = (low: number, high: number): fc.Arbitrary<number> =>
  fc.noBias(fc.integer({ min: 0, max: 2 ** 30 })).map((k) => low + ((high - low) * k) / 2 ** 30);

/** Runs a check of an answer, which may instead be refused with one of these codes. */
export function rightOrRefused(check: () => void, codes: readonly unknown[]): void {
  try {
    check();
  } catch (error) {
    if (!codes.includes((error as { code?: unknown }).code)) throw error;
  }
}
