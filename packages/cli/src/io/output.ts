import {
  type BigIntStats,
  closeSync,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Failure, inFile, usage } from './failure.ts';
import { print } from './terminal.ts';

// Always bigint: after an ordinary stat of a pipe, Node stops resolving symbolic links, and later imports fail.
function statsOf(path: string): BigIntStats | undefined {
  try {
    return path === '-' ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Refuses outputs that are, by any name, one of the inputs or each other. */
export function requireSeparate(
  inputs: readonly (string | undefined)[],
  outputs: readonly (string | undefined)[],
): void {
  if (inputs.filter((path) => path === '-').length > 1)
    throw usage('Standard input can be read only once. Give the other as a file.');
  const files = outputs.filter((path) => path !== undefined && path !== '-') as string[];
  for (const [i, output] of files.entries()) {
    const target = statsOf(output);
    const isTarget = (path: string | undefined): boolean => {
      const stats = path === undefined ? undefined : statsOf(path);
      return Boolean(target?.isFile() && stats?.ino === target.ino && stats.dev === target.dev);
    };
    if (inputs.some(isTarget))
      throw new Failure(
        'OUTPUT_IS_INPUT',
        `${output} is an input, and will not be overwritten. Choose another name for the output.`,
      );
    if (files.slice(0, i).some((other) => resolve(other) === resolve(output) || isTarget(other)))
      throw usage(`Two outputs are both ${output}. Give each its own name.`);
  }
}

/** Somewhere to write. A file appears, whole, only at `finish`. */
export interface Output {
  write(text: string): Promise<void>;
  finish(): Promise<void>;
}

const unfinished = new Set<string>();
let watching = false;

function removeOnExit(path: string): void {
  unfinished.add(path);
  if (watching) return;
  watching = true;
  process.on('exit', () => {
    for (const file of unfinished) rmSync(file, { force: true });
  });
  for (const [signal, number] of Object.entries({ SIGHUP: 1, SIGINT: 2, SIGTERM: 15 }))
    process.on(signal, () => process.exit(128 + number));
}

/** Standard output if there is no path, or it is `-`. */
export function openOutput(path: string | undefined): Promise<Output> {
  if (path === undefined || path === '-') return Promise.resolve({ write: print, finish: async () => {} });
  return inFile(path, () => {
    const existing = statsOf(path);
    // A device or a pipe cannot be replaced, and a link must stay a link.
    const direct = existing !== undefined && !existing.isFile();
    const target = existing?.isFile() ? realpathSync(path) : path;
    const draft = direct ? path : join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
    const descriptor = openSync(draft, direct ? 'w' : 'wx', existing && Number(existing.mode));
    if (!direct) removeOnExit(draft);
    return {
      write: (text) => inFile(path, () => writeFileSync(descriptor, text)),
      finish: () =>
        inFile(path, () => {
          if (!direct) fsyncSync(descriptor);
          closeSync(descriptor);
          if (!direct) renameSync(draft, target);
          unfinished.delete(draft);
        }),
    };
  });
}

/** Writes all the texts, and only then puts any in place. */
export async function writeAll(files: readonly (readonly [string | undefined, string])[]): Promise<void> {
  const outputs: Output[] = [];
  for (const [path, text] of files) {
    const output = await openOutput(path);
    await output.write(text);
    outputs.push(output);
  }
  for (const output of outputs) await output.finish();
}
