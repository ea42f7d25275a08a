import { expect, test } from 'vitest';
import { csvLine } from '../../src/index.ts';

test('text stays text in CSV, and numbers stay numbers', () => {
  expect(csvLine(['=1+1', '@a', '-b', '-1.5', -2e-9, 'a,"b"', 'c;=d', Number.NaN])).toBe(
    `'=1+1,'@a,'-b,-1.5,-2e-9,"a,""b""","c;=d",`,
  );
  expect(csvLine([-1.5, '-1,5'], { separator: ';', decimal: ',' })).toBe('-1,5;-1,5');
});
