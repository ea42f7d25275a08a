import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));
export const BIN: string = join(ROOT, 'packages/cli/dist/polycal.js');

/** Node's arguments to run TypeScript against the built packages, not their source. */
export const TSX: string[] = [
  join(ROOT, 'node_modules/tsx/dist/cli.mjs'),
  '--tsconfig',
  join(ROOT, 'tsconfig.base.json'),
];

// What npm and pnpm tell their scripts about this checkout must not reach a program run somewhere else.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:npm_(?:package|lifecycle|command|config_(?:local_)?prefix)|INIT_CWD|NODE_PATH|NODE_ENV|FORCE_COLOR)/i.test(
        name,
      ),
  ),
);

export function run(
  program: string,
  args: readonly string[],
  cwd: string,
  input?: string | Uint8Array,
): SpawnSyncReturns<string> {
  return spawnSync(program, args, { cwd, input, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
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
