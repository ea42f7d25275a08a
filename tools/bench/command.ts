// The command's start-up time, and its time and peak memory on long files.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BIN, ROOT } from '../testing/run.ts';
import { writeReadings } from './readings-file.ts';
import { median, shown } from './timing.ts';

const cwd = mkdtempSync(join(tmpdir(), 'polycal-bench-'));

function node(...args: string[]): string {
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return stderr;
}

const PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';
const peakOf = (log: string): string => shown((Number(log.match(/peak (\d+)/)?.[1]) * 1024) / 1e6);

node(BIN, 'fit', join(ROOT, 'examples/assay/standards.csv'), '-o', 'c.json');
// Taken in pairs, since the time to start any process drifts by more than the difference.
const timeOf = (...args: string[]): number => {
  const start = performance.now();
  node(...args);
  return performance.now() - start;
};
const pairs = Array.from({ length: 41 }, () => [timeOf('-e', ''), timeOf(BIN, 'stimulus', 'c.json', '0.7')]);
const [one, more] = [pairs.map(([, time]) => time), pairs.map(([empty, time]) => time - empty)].map(median);
const peak = peakOf(node('--import', PEAK, BIN, 'stimulus', 'c.json', '0.7'));
console.log(
  `One reading takes ${shown(one)} ms, ${shown(more)} ms more than an empty Node process, and ${peak} MB.`,
);

for (const total of [1e6, 1e7]) {
  writeReadings(join(cwd, 'in.csv'), total);
  const start = performance.now();
  const log = node('--import', PEAK, BIN, 'stimulus', 'c.json', '--input', 'in.csv', '-o', 'out.csv');
  console.log(
    `A file of ${total.toLocaleString('en')} readings takes ${shown((performance.now() - start) / 1000)} s and ${peakOf(log)} MB.`,
  );
}
rmSync(cwd, { recursive: true });
