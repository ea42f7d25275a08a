import { CommanderError } from 'commander';
import { discardUnfinished } from '../io/draft.ts';
import { Failure, isCoded } from '../io/failure.ts';
import { say } from '../io/terminal.ts';
import type { Offered } from '../show/remedies.ts';
import { withRemedies } from '../show/remedies.ts';
import { offeredBy, warnOfRepeats } from './options.ts';
import { createProgram } from './program.ts';

/** A reading such as `-3.2+-0.1` would be taken for a flag; with a true minus sign it is not. */
function protectNegatives(args: readonly string[]): string[] {
  const converting = args[0] === 'stimulus' || args[0] === 'response';
  return args.map((arg, i) =>
    converting &&
    /^-[\d.]/.test(arg) &&
    !/^(?:-o|--(?:output|input|column|group|sheet|table|layout|internal-standard|dilution|formula|spec))$/.test(
      args[i - 1],
    )
      ? `−${arg.slice(1)}`
      : arg,
  );
}

/** Runs the command, and returns its exit code: 0 success, 1 bad data or a failed row, 2 bad usage, 3 a rejected run or a verdict that is not a pass. */
export async function main(args: readonly string[]): Promise<number> {
  let code = 0;
  let offered: Offered = () => false;
  const program = createProgram(args, (status) => {
    code = status;
  })
    .hook('preSubcommand', (_, command) => warnOfRepeats(command))
    .hook('preAction', (_, command) => {
      offered = offeredBy(command);
    });
  try {
    await program.parseAsync(protectNegatives(args), { from: 'user' });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (!isCoded(error)) throw error;
    say(
      'error',
      `${withRemedies(error, offered)}${error.code === 'LIMIT_EXCEEDED' ? ' (LIMIT_EXCEEDED)' : ''}`,
    );
    return error instanceof Failure && error.code === 'USAGE'
      ? 2
      : ['INVALID_OPTION', 'UNKNOWN_COLUMN'].includes(error.code)
        ? 2
        : 1;
  } finally {
    discardUnfinished();
  }
}
