import type { Remedy } from '@polycal/fit';

/** An error with a message that is ready for the user. */
export class Failure extends Error {
  override readonly name = 'Failure';
  readonly code: string;
  readonly remedies: readonly Remedy[];

  constructor(code: string, message: string, remedies: readonly Remedy[] = []) {
    super(message);
    this.code = code;
    this.remedies = remedies;
  }
}

const OURS = ['Failure', 'PolyCalError', 'TableError', 'ReportError', 'UncertaintyError', 'DccError'];

export function isCoded(error: unknown): error is Error & { code: string; remedies?: readonly Remedy[] } {
  return error instanceof Error && OURS.includes(error.name);
}

export const usage = (message: string): Failure => new Failure('USAGE', message);

export const displayName = (path: string): string => (path === '-' ? 'standard input' : path);

/** A message with the name of its file in front. */
export function withFileName(path: string, message: string): string {
  return message.startsWith('Line ')
    ? `${displayName(path)}, l${message.slice(1)}`
    : `${displayName(path)}: ${message}`;
}

const IN_USE =
  'The file cannot be replaced, most likely because it is open in another program. Close it there, and try again.';

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'There is no such file or folder. Check the path.',
  ENOTDIR: 'There is no such folder. Check the path.',
  EACCES: 'Permission is denied.',
  EISDIR: 'This is a folder. Give the name of a file.',
  ENOSPC: 'The disk is full.',
  EDQUOT: 'The disk quota is used up.',
  EFBIG: 'The file has reached the largest size allowed.',
  EBUSY: IN_USE,
  EROFS: 'The disk is read-only.',
};

/** A system error in plain words. Windows refuses to rename onto a file that another program holds open. */
export const describeSystemError = ({ code = '', syscall, message }: NodeJS.ErrnoException): string =>
  syscall === 'rename' && (code === 'EPERM' || code === 'EACCES') ? IN_USE : (SYSTEM_ERRORS[code] ?? message);

/** Runs an action on a file, naming the file in whatever goes wrong. */
export async function inFile<T>(path: string, action: () => T | Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof Failure) throw error;
    if (isCoded(error)) throw new Failure(error.code, withFileName(path, error.message), error.remedies);
    const { code, syscall } = error as NodeJS.ErrnoException;
    throw syscall && code
      ? new Failure(code, withFileName(path, describeSystemError(error as NodeJS.ErrnoException)))
      : error;
  }
}
