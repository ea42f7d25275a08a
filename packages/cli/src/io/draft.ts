import {
  accessSync,
  closeSync,
  constants,
  copyFileSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  linkSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Failure } from './failure.ts';
import { statsOf } from './file-identity.ts';

const COPY_BYTES = 1 << 20;
const unfinished = new Set<string>();
let count = 0;
let watching = false;

/** Removes every draft that was not put in place, and every old file that was kept. */
export function discardUnfinished(): void {
  for (const file of unfinished) rmSync(file, { force: true });
  unfinished.clear();
}

function removeOnExit(path: string): void {
  unfinished.add(path);
  if (watching) return;
  watching = true;
  process.on('exit', discardUnfinished);
  for (const [signal, number] of Object.entries({ SIGHUP: 1, SIGINT: 2, SIGTERM: 15 }))
    process.on(signal, () => process.exit(128 + number));
}

/** A file that is written beside its destination, and takes its place only when it is whole. */
export class Draft {
  readonly #destination: string;
  readonly #path: string;
  readonly #descriptor: number;
  #sealed = false;

  constructor(destination: string) {
    const existing = statsOf(destination);
    // Renaming would get round a file's own permissions, and the superuser passes every check of access.
    if (existing && (Number(existing.mode) & 0o222) === 0)
      throw new Failure(
        'EACCES',
        `${destination} is read-only, and will not be replaced. Choose another name, or make it writable.`,
      );
    if (existing) accessSync(destination, constants.W_OK);
    this.#destination = destination;
    this.#path = join(
      dirname(destination),
      `.${basename(destination).slice(0, 50)}.${process.pid}.${count++}.tmp`,
    );
    this.#descriptor = openSync(this.#path, 'wx+', existing && 0o600);
    removeOnExit(this.#path);
    if (!existing) return;
    try {
      fchownSync(this.#descriptor, Number(existing.uid), Number(existing.gid));
    } catch {
      // Only the superuser may give a file away.
    }
    fchmodSync(this.#descriptor, Number(existing.mode) & 0o7777);
  }

  write(data: string | Uint8Array): void {
    writeFileSync(this.#descriptor, data);
  }

  /** A new draft that has this text before all that was written here. */
  after(text: string): Draft {
    const next = new Draft(this.#destination);
    next.write(text);
    const buffer = new Uint8Array(COPY_BYTES);
    for (let at = 0, size = 1; size > 0; at += size) {
      size = readSync(this.#descriptor, buffer, 0, COPY_BYTES, at);
      next.write(buffer.subarray(0, size));
    }
    closeSync(this.#descriptor);
    return next;
  }

  seal(): void {
    if (this.#sealed) return;
    this.#sealed = true;
    fsyncSync(this.#descriptor);
    closeSync(this.#descriptor);
  }

  /** Keeps what is at the destination now until the command ends, and returns a function that puts it back. */
  keepOld(): () => void {
    if (!statsOf(this.#destination)) return () => rmSync(this.#destination, { force: true });
    const kept = `${this.#path}.old`;
    removeOnExit(kept);
    try {
      linkSync(this.#destination, kept);
    } catch {
      // Not every file system has hard links.
      copyFileSync(this.#destination, kept);
    }
    return () => renameSync(kept, this.#destination);
  }

  publish(): void {
    renameSync(this.#path, this.#destination);
    unfinished.delete(this.#path);
  }
}
