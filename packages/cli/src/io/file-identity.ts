import { type BigIntStats, fstatSync, lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Failure } from './failure.ts';

const MOST_LINKS = 40;

/** Of a path or an open descriptor; undefined if there is no such thing. `-` is standard input. */
export function statsOf(file: string | number): BigIntStats | undefined {
  try {
    // Always bigint: after an ordinary stat of a pipe, Node stops resolving symbolic links, and later imports fail.
    return typeof file === 'number' || file === '-'
      ? fstatSync(Number(file) || 0, { bigint: true })
      : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Whether two names or descriptors are one ordinary file. */
export function isSameFile(a: string | number, b: string | number): boolean {
  const [first, second] = [a, b].map(statsOf);
  return Boolean(first?.isFile() && second?.ino === first.ino && second.dev === first.dev);
}

/** The file that a path leads to through any links, whether or not it exists yet. */
export function destinationOf(path: string): string {
  let target = resolve(path);
  for (let links = 0; links < MOST_LINKS; links++) {
    target = join(realpathSync(dirname(target)), basename(target));
    if (!lstatSync(target, { bigint: true, throwIfNoEntry: false })?.isSymbolicLink()) return target;
    target = resolve(dirname(target), readlinkSync(target));
  }
  throw new Failure('ELOOP', `${path} is a link that leads round in a circle. Choose another name.`);
}

/** The descriptor that the shell has already opened on this path, which must be written through and not replaced. */
export function descriptorOf(path: string): number | undefined {
  const named =
    { '/dev/stdout': 1, '/dev/stderr': 2 }[path] ??
    Number(path.match(/^\/(?:dev|proc\/self)\/fd\/(\d+)$/)?.[1]);
  return named >= 0 ? named : [1, 2].find((descriptor) => isSameFile(path, descriptor));
}
