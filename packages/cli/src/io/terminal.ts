import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import pc from 'picocolors';
import { describeSystemError, Failure } from './failure.ts';
import { statsOf } from './file-identity.ts';
import { widthOf, wrapped } from './wrap.ts';

const coloursFor = (stream: NodeJS.WriteStream): ReturnType<typeof pc.createColors> =>
  pc.createColors(!process.env.NO_COLOR && Boolean(stream.isTTY) && process.env.TERM !== 'dumb');

/** Text from a file must not be able to send commands to the terminal. */
export const stripControlCharacters = (text: string): string =>
  text.replace(/\p{Cc}/gu, (character) => (/\s/.test(character) ? ' ' : '\ufffd'));

let barShown = false;

export function clearProgress(): void {
  if (barShown) process.stderr.write('\r\x1b[K');
  barShown = false;
}

/** One remark on standard error. It is one line, unless a terminal is too narrow for that. */
export function say(kind: 'note' | 'warning' | 'error', message: string): void {
  const colours = coloursFor(process.stderr);
  const paint = { note: colours.dim, warning: colours.yellow, error: colours.red }[kind];
  clearProgress();
  const text = `${paint(`${kind}:`)} ${stripControlCharacters(message)}`;
  process.stderr.write(`${wrapped(text, widthOf(process.stderr), 2)}\n`);
}

let redirected: boolean | undefined;
let readerGone = false;

/** Whether the reader of standard output has closed it, as `head` does once it has seen enough. */
export const isReaderGone = (): boolean => readerGone;

/** Watches the standard streams. A reader that leaves is no fault: the command goes on in silence, and ends with the code that it would have had. */
export function watchStreams(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    readerGone = true;
    if (error.code === 'EPIPE') return;
    say('error', `Cannot write the results: ${error.message}`);
    process.exit(1);
  });
}

/** Writes to standard output, waiting if its reader is behind. */
export async function print(data: string | Uint8Array): Promise<void> {
  if (readerGone) return;
  redirected ??= statsOf(1)?.isFile() ?? false;
  if (redirected) {
    // Node's own stream takes a short write to a file for a whole one.
    try {
      writeFileSync(1, data);
    } catch (error) {
      throw new Failure(
        'WRITE_FAILED',
        `Cannot write the results: ${describeSystemError(error as NodeJS.ErrnoException)}`,
      );
    }
    return;
  }
  if (process.stdout.isTTY) clearProgress();
  if (!process.stdout.write(data)) await once(process.stdout, 'drain').catch(() => {});
}

/** Prints text that is for people, with its prose wrapped to the terminal. */
export const printText = (text: string): Promise<void> => print(wrapped(text, widthOf(process.stdout)));

export function highlighted(text: string, level: 'good' | 'caution' | 'bad'): string {
  const colours = coloursFor(process.stdout);
  return colours.bold({ good: colours.green, caution: colours.yellow, bad: colours.red }[level](text));
}

/** Returns a function that shows progress, if standard error is a terminal. `total` may be unknown. */
export function progressBar(label: string): (done: number, total: number | undefined) => void {
  let last = 0;
  return (done, total) => {
    if (!process.stderr.isTTY || Date.now() - last < 100) return;
    last = Date.now();
    const fraction = Math.min(1, done / (total || Infinity));
    const bar = total
      ? `[${'#'.repeat(Math.floor(30 * fraction)).padEnd(30)}] ${Math.floor(100 * fraction)} %`
      : `${(done / 1e6).toFixed(0)} MB`;
    process.stderr.write(`\r${label} ${bar}\x1b[K`);
    barShown = true;
  };
}
