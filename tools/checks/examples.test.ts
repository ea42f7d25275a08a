import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { outputOf, ROOT, TSX } from '../testing/run.ts';

const runnable = readdirSync(join(ROOT, 'examples')).filter((name) =>
  existsSync(join(ROOT, 'examples', name, 'src/main.ts')),
);

test.each(runnable)('examples/%s prints its known results, from the built packages', (name) => {
  const folder = join(ROOT, 'examples', name);
  expect(outputOf(process.execPath, [...TSX, 'src/main.ts'], folder)).toBe(
    readFileSync(join(folder, 'expected.txt'), 'utf8'),
  );
});
