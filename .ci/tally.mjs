// Adds up the test runs in a folder. A step that broke without a failed test of its own counts as one failure.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const [folder, ...broken] = process.argv.slice(2);
const runs = new Map(
  readdirSync(folder).map((file) => [
    basename(file, '.json'),
    JSON.parse(readFileSync(join(folder, file), 'utf8')),
  ]),
);
const total = (key) => [...runs.values()].reduce((sum, run) => sum + run[key], 0);
const failed = total('numFailedTests') + broken.filter((step) => !runs.get(step)?.numFailedTests).length;
const skipped = total('numPendingTests');

if (broken.length > 0) console.log(`Failed steps: ${broken.join(', ')}`);
console.log(
  `${total('numPassedTests')} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`,
);
process.exitCode = failed > 0 ? 1 : 0;
