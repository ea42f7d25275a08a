// Times one workload beside its peers, in a process of its own, and prints its rows.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { medianTime, shown } from './timing.ts';
import { workloads } from './workloads.ts';

const [name, python] = process.argv.slice(2);
const { title, target, agreement, files, calls, run, javascript } = workloads[name]();

function requireAgreement(
  peer: string,
  theirs: readonly number[],
  ours: readonly number[],
  tolerance: number,
): void {
  const gap =
    Math.max(...ours.map((value, i) => Math.abs(value - theirs[i]))) / Math.max(...ours.map(Math.abs));
  if (!(gap <= tolerance && theirs.length === ours.length))
    throw new Error(`${title}: polycal and ${peer} differ by ${gap}.`);
}

function pythonResults(): { peer: string; answer: number[]; ms: number }[] {
  const folder = mkdtempSync(join(tmpdir(), 'polycal-bench-'));
  for (const [part, values] of Object.entries(files)) writeFileSync(join(folder, part), values);
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1' };
  const { stdout, stderr, status } = spawnSync(
    python,
    [fileURLToPath(new URL('peers.py', import.meta.url)), folder, name],
    { env, encoding: 'utf8' },
  );
  rmSync(folder, { recursive: true });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout).results;
}

const start = performance.now();
run();
const first = shown(performance.now() - start);
const ours = medianTime(run, calls);
if (python) {
  const results = pythonResults();
  for (const { peer, answer } of results) requireAgreement(peer, answer, run(), agreement);
  const [{ peer, ms }] = results.sort((a, b) => a.ms - b.ms);
  console.log(
    `| ${title} | ${first} | ${shown(ours)} | ${peer} | ${shown(ms)} | ${shown(ms / ours)} | ${target}${ms / ours < target ? ', missed' : ''} |`,
  );
} else console.log(`| ${title} | ${first} | ${shown(ours)} | | | | |`);
if (javascript) {
  // These peers solve normal equations, which costs them digits.
  requireAgreement(javascript.peer, javascript.run(), javascript.expected(), 1e-5);
  const ms = medianTime(javascript.run, calls, calls ? 9 : 1);
  console.log(`| | | | ${javascript.peer} | ${shown(ms)} | ${shown(ms / ours)} | |`);
}
