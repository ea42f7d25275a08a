import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { sha256OfDoubles } from '../../src/curve/sha256.ts';

test("the digest is OpenSSL's, wherever in a block the message ends", () => {
  for (const length of [...Array(18).keys(), 10_001]) {
    const values = Float64Array.from({ length }, (_, i) => Math.sin(i) * 10 ** (i % 300));
    expect(sha256OfDoubles((put) => values.forEach(put))).toBe(
      createHash('sha256').update(values).digest('hex'),
    );
  }
});
