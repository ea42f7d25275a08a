// Times the command on a production line's file beside a script in pandas, each as a whole process, and prints its row.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BIN } from '../testing/run.ts';
import { devicesFile } from './devices-file.ts';
import { beside, printedBy, ROUNDS, requireAgreement, rowOf } from './rounds.ts';

const PEER = 'pandas groupby and polyfit';
const [python] = process.argv.slice(2);
const cwd = mkdtempSync(join(tmpdir(), 'polycal-bench-'));
writeFileSync(join(cwd, 'line.csv'), devicesFile(2000));

interface Device {
  readonly degree: number;
  readonly standards: readonly { readonly readBack: number }[];
}

function timed(program: string, args: string[]): { time: number; devices: Device[] } {
  const start = performance.now();
  const printed = printedBy(program, args, cwd);
  return { time: performance.now() - start, devices: JSON.parse(printed) };
}

const rounds = Array.from({ length: ROUNDS }, () => {
  const ours = timed(process.execPath, [BIN, 'fit', 'line.csv', '--by', 'Serial', '--json']);
  if (!python) return { ours: [ours.time], theirs: [] };
  const theirs = timed(python, [beside('devices_peer.py'), 'line.csv']);
  // The two choose a degree by slightly different rules, so they are compared where they chose alike.
  const readBack = (devices: Device[]): number[] =>
    devices
      .filter((_, k) => ours.devices[k].degree === theirs.devices[k].degree)
      .flatMap(({ standards }) => standards.map((each) => each.readBack));
  requireAgreement(PEER, readBack(theirs.devices), readBack(ours.devices), 1e-9);
  return { ours: [ours.time], theirs: [theirs.time] };
});
rmSync(cwd, { recursive: true });
console.log(
  rowOf('2,000 devices of 18 rows, `--by --json`, whole process', python ? PEER : undefined, rounds),
);
