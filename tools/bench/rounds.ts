// What the comparisons share: running a process, and making a row of the table from several rounds.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, shown } from './timing.ts';

/** Each side runs so many times, turn about, since a shared machine's speed drifts. */
export const ROUNDS = 5;

export const HEADER: string = `| Work | polycal (ms) | Peer | Peer (ms) | Ratio | Least and most | First call (ms) | Its ratio |\n${'|---'.repeat(8)}|`;

/** The times of each side's calls in one round, in milliseconds. */
export interface Round {
  readonly ours: readonly number[];
  readonly theirs: readonly number[];
}

export const beside = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

/** What a program prints, with any BLAS held to one thread. Throws if it fails. */
export function printedBy(program: string, args: readonly string[], cwd?: string): string {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1' };
  const { stdout, stderr, status } = spawnSync(program, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

/** Throws unless two answers agree, relative to the largest number in ours. */
export function requireAgreement(
  peer: string,
  theirs: readonly number[],
  ours: readonly number[],
  tolerance: number,
): void {
  const gap =
    Math.max(...ours.map((value, i) => Math.abs(value - theirs[i]))) / Math.max(...ours.map(Math.abs));
  if (!(gap <= tolerance && theirs.length === ours.length))
    throw new Error(`polycal and ${peer} differ by ${gap}.`);
}

/** Medians over the rounds, of the best call and of the first. With no peer, its cells are empty. */
export function rowOf(title: string, peer: string | undefined, rounds: readonly Round[]): string {
  const best = rounds.map(({ ours, theirs }) => [Math.min(...ours), Math.min(...theirs)]);
  const ratios = best.map(([ours, theirs]) => theirs / ours);
  const compared = [
    peer,
    shown(median(best.map(([, theirs]) => theirs))),
    shown(median(ratios)),
    `${shown(Math.min(...ratios))} to ${shown(Math.max(...ratios))}`,
  ];
  const isRepeated = rounds[0].ours.length > 1;
  const cells = [
    title,
    shown(median(best.map(([ours]) => ours))),
    ...compared.map((cell) => (peer ? cell : '')),
    isRepeated ? shown(median(rounds.map(({ ours }) => ours[0]))) : '',
    isRepeated && peer ? shown(median(rounds.map(({ ours, theirs }) => theirs[0] / ours[0]))) : '',
  ];
  return `| ${cells.join(' | ')} |`;
}
