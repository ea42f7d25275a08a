import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));
export const BIN: string = join(ROOT, 'packages/cli/dist/polycal.js');

/** Node's arguments to run TypeScript against the built packages, not their source. */
export const TSX: string[] = [
  join(ROOT, 'node_modules/tsx/dist/cli.mjs'),
  '--tsconfig',
  join(ROOT, 'tsconfig.base.json'),
];

/** An empty folder that is removed after the tests of the calling file. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'polycal-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function run(
  program: string,
  args: readonly string[],
  cwd: string,
  input?: string | Uint8Array,
): SpawnSyncReturns<string> {
  return spawnSync(program, args, { cwd, input, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

/** The standard output of a program that must succeed. */
export function outputOf(program: string, args: readonly string[], cwd: string): string {
  const { status, stdout, stderr, error } = run(program, args, cwd);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${error ?? ''}${stdout}${stderr}`);
  return stdout;
}

/** Runs the built command, under a 1 GB heap. */
export function polycal(
  cwd: string,
  args: string | readonly string[],
  input?: string | Uint8Array,
): SpawnSyncReturns<string> {
  return run(
    process.execPath,
    ['--max-old-space-size=1024', BIN, ...(typeof args === 'string' ? args.split(' ') : args)],
    cwd,
    input,
  );
}

/** The path of the first of these programs on PATH. If there is none that is a notice, or under CI a failure. */
export function findProgram(...names: string[]): string | undefined {
  const found = names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  if (!found && process.env.CI === 'true') throw new Error(`${names[0]} is not installed.`);
  if (!found) console.warn(`${names[0]} is not installed. Skipping the tests that need it.`);
  return found;
}
