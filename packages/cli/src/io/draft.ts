import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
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

function removeOnExit(path: string): void {
  unfinished.add(path);
  if (count > 1) return;
  process.on('exit', () => {
    for (const file of unfinished) rmSync(file, { force: true });
  });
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

  publish(): void {
    renameSync(this.#path, this.#destination);
    unfinished.delete(this.#path);
  }
}
