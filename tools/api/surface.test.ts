import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../testing/run.ts';
import { currentSurface } from './surface.ts';

const folder = join(ROOT, 'api');
const locked = Object.fromEntries(
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
);

test('the exports and flags are those in api/; after an intended addition, run pnpm api', () => {
  expect(currentSurface()).toEqual(locked);
});

test('every export and member is documented, and every command has an example', () => {
  expect(Object.values(locked).flatMap((report) => report.match(/\(undocumented\)\n.*/g) ?? [])).toEqual([]);
  expect(locked['cli.txt'].match(/^Examples?:/gm)).toHaveLength(locked['cli.txt'].match(/^Usage:/gm).length);
});
