// Times one workload beside its peers, each in new processes, and prints its rows.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beside, printedBy, ROUNDS, requireAgreement, rowOf } from './rounds.ts';
import { median, medianTime, shown } from './timing.ts';
import { workloads } from './workloads.ts';

const [name, python] = process.argv.slice(2);
const { title, agreement, files, calls, run, javascript } = workloads[name]();

const folder = mkdtempSync(join(tmpdir(), 'polycal-bench-'));
for (const [part, values] of Object.entries(files)) writeFileSync(join(folder, part), values);

function timePeer(): { peer?: string; times: number[] } {
  if (!python) return { times: [] };
  const result: { peer: string; answer: number[]; times: number[] } = JSON.parse(
    printedBy(python, [beside('peers.py'), folder, name]),
  );
  requireAgreement(result.peer, result.answer, run(), agreement);
  return result;
}

const rounds = Array.from({ length: ROUNDS }, () => {
  const ours: number[] = JSON.parse(
    printedBy(process.execPath, [...process.execArgv, beside('first-calls.ts'), name]),
  );
  const { peer, times } = timePeer();
  return { ours, theirs: times, peer };
});
rmSync(folder, { recursive: true });
console.log(rowOf(title, rounds[0].peer, rounds));

if (javascript) {
  // These peers solve normal equations, which costs them digits.
  requireAgreement(javascript.peer, javascript.run(), javascript.expected(), 1e-5);
  const ms = medianTime(javascript.run, calls, calls ? 9 : 1);
  const ours = median(rounds.map((round) => Math.min(...round.ours)));
  console.log(`| | | ${javascript.peer} | ${shown(ms)} | ${shown(ms / ours)} | | | |`);
}
