// Rewrites api/ from the built packages. Review the difference: it may only add.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../testing/run.ts';
import { currentSurface } from './surface.ts';

mkdirSync(join(ROOT, 'api'), { recursive: true });
for (const [name, text] of Object.entries(currentSurface())) writeFileSync(join(ROOT, 'api', name), text);
