import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';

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
      !/^(?:npm_(?:package|lifecycle|command|config_(?:local_)?prefix)|INIT_CWD|NODE_PATH|NODE_ENV|FORCE_COLOR|COLUMNS)/i.test(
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

/** Runs the built command as a process of its own, under a 1 GB heap. */
export function polycalProcess(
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

/** What a run of the command printed, and its exit code. */
export type Printed = Pick<SpawnSyncReturns<string>, 'status' | 'stdout' | 'stderr'>;

let thread: { port: MessagePort; done: Int32Array } | undefined;

function startThread(): NonNullable<typeof thread> {
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { port: port2, done, main: pathToFileURL(join(BIN, '../main.js')).href };

  new Worker(new URL('command-thread.mjs', import.meta.url), {
    workerData,
    transferList: [port2],
    env,
    execArgv: [],
  }).unref();
  port1.unref();
  return { port: port1, done };
}

const MOST_MILLISECONDS = 180_000;

/**
 * Runs the built command in this process, which saves starting Node for each case. A thread does the work, so that the
 * caller can wait for it. Use `polycalProcess` to test memory, signals or the standard streams themselves.
 */
export function polycal(
  cwd: string,
  args: string | readonly string[],
  input: string | Uint8Array = '',
): Printed {
  thread ??= startThread();
  const { port, done } = thread;
  const before = process.cwd();
  process.chdir(cwd);
  Atomics.store(done, 0, 0);
  port.postMessage({ args: typeof args === 'string' ? args.split(' ') : args, input });
  // The call that woke this thread for the last run may come late, and wake it again.
  while (Atomics.wait(done, 0, 0, MOST_MILLISECONDS) === 'ok');
  process.chdir(before);
  const printed = receiveMessageOnPort(port)?.message;
  if (printed) return printed;
  thread = undefined;
  throw new Error(`polycal ${args} did not end.`);
}
