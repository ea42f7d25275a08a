import { closeSync, openSync, writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { Draft } from './draft.ts';
import { inFile } from './failure.ts';
import { descriptorOf, destinationOf, statsOf } from './file-identity.ts';
import { print } from './terminal.ts';

/** Somewhere to write. A file appears, whole, only at `finish`. */
export interface Output {
  write(data: string | Uint8Array): Promise<void>;
  /** Puts text before all that has been written. Only a file that has not yet appeared allows that. */
  prepend?(text: string): Promise<void>;
  /** Closes it without putting it in place, so that any number can wait for `finish`. */
  close?(): Promise<void>;
  /** Keeps the file that `finish` will replace, and gives a function that undoes `finish`. */
  keepOld?(): Promise<() => void>;
  finish(): Promise<void>;
}

/** Signals are heard only between turns of the event loop, and a turn may have begun after one came. */
async function hearSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

function direct(path: string, descriptor: number, close: boolean): Output {
  return {
    write: (data) => inFile(path, () => writeFileSync(descriptor, data)),
    finish: () => inFile(path, () => (close ? closeSync(descriptor) : undefined)),
  };
}

function drafted(path: string): Output {
  let draft = new Draft(destinationOf(path));
  return {
    write: (data) =>
      inFile(path, () => {
        draft.write(data);
        return hearSignals();
      }),
    prepend: (text) =>
      inFile(path, () => {
        draft = draft.after(text);
      }),
    close: () => inFile(path, () => draft.seal()),
    keepOld: () => inFile(path, () => draft.keepOld()),
    finish: () =>
      inFile(path, async () => {
        draft.seal();
        await hearSignals();
        draft.publish();
      }),
  };
}

/** Standard output if there is no path, or it is `-`. */
export function openOutput(path = '-'): Promise<Output> {
  return inFile(path, () => {
    const descriptor = path === '-' ? 1 : descriptorOf(path);
    if (descriptor === 1) return { write: print, finish: async () => {} };
    if (descriptor !== undefined) return direct(path, descriptor, false);
    // A device or a pipe cannot be replaced.
    return statsOf(path)?.isFile() === false ? direct(path, openSync(path, 'w'), true) : drafted(path);
  });
}

/** A path, which is standard output if it is undefined, and what it is to hold. */
export type FileToWrite = readonly [path: string | undefined, content: string | Uint8Array];

/** Writes all the files, and only then puts any in place. If one cannot take its place, those before it are put back. */
export async function writeAll(files: readonly FileToWrite[]): Promise<void> {
  const outputs: Output[] = [];
  for (const [path, text] of files) {
    const output = await openOutput(path);
    await output.write(text);
    await output.close?.();
    outputs.push(output);
  }
  const undos: (() => void)[] = [];
  try {
    for (const output of outputs) {
      const undo = output === outputs.at(-1) ? undefined : await output.keepOld?.();
      await output.finish();
      if (undo) undos.push(undo);
    }
  } catch (error) {
    for (const undo of undos) undo();
    throw error;
  }
}
