import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../testing/run.ts';

test.each(['fit', 'table', 'report'])(
  'no source in %s spells a flag, since only a front end words a remedy',
  (name) => {
    const folder = join(ROOT, 'packages', name, 'src');
    const sources = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.ts'));
    expect(sources.length).toBeGreaterThan(20);
    expect(
      sources.filter((path) => /[\s'`(]--[a-z$]/.test(readFileSync(join(folder, path), 'utf8'))),
    ).toEqual([]);
  },
);
