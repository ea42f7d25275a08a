// Times the command on a long file beside a script in pandas, each as a whole process, and prints its row.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tQuantile } from '@polycal/uncertainty';
import { BIN, ROOT } from '../testing/run.ts';
import { writeReadings } from './readings-file.ts';
import { beside, printedBy, ROUNDS, requireAgreement, rowOf } from './rounds.ts';

const PEER = 'pandas and numpy';
const [python] = process.argv.slice(2);
const cwd = mkdtempSync(join(tmpdir(), 'polycal-bench-'));
const read = (name: string): string => readFileSync(join(cwd, name), 'utf8');

printedBy(process.execPath, [BIN, 'fit', join(ROOT, 'examples/assay/standards.csv'), '-o', 'c.json'], cwd);
writeReadings(join(cwd, 'in.csv'), 1e6);
// The peer is told this, so that it need not load scipy.
const k = tQuantile(0.975, JSON.parse(read('c.json')).dof);

function timeOf(program: string, args: string[], output: string): number {
  rmSync(join(cwd, output), { force: true });
  const start = performance.now();
  printedBy(program, [...args, output], cwd);
  return performance.now() - start;
}

const sampleOf = (name: string): number[] =>
  read(name)
    .split('\n')
    .filter((_, i) => i % 9973 === 1)
    .flatMap((line) => line.split(',').slice(2, 6).map(Number));

const rounds = Array.from({ length: ROUNDS }, () => ({
  ours: [timeOf(process.execPath, [BIN, 'stimulus', 'c.json', '--input', 'in.csv', '-o'], 'ours.csv')],
  theirs: python ? [timeOf(python, [beside('file_peer.py'), 'c.json', `${k}`, 'in.csv'], 'theirs.csv')] : [],
}));
if (python) requireAgreement(PEER, sampleOf('theirs.csv'), sampleOf('ours.csv'), 1e-13);
rmSync(cwd, { recursive: true });
console.log(
  rowOf('A CSV of 10⁶ readings to a CSV of results, whole process', python ? PEER : undefined, rounds),
);
