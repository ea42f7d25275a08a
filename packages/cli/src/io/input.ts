import { createReadStream, readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { type Fit, LIMITS } from '@polycal/fit';
import type { InputFile } from '@polycal/workflow';
import { openCalibration } from '@polycal/workflow';
import { displayName, Failure, inFile, withFileName } from './failure.ts';

export const chunksOf = (path: string): AsyncIterable<Uint8Array> =>
  path === '-' ? process.stdin : createReadStream(path);

/** The size of an ordinary file; undefined for a pipe. */
export function sizeOf(path: string): number | undefined {
  const stats = path === '-' ? undefined : statSync(path, { bigint: true });
  return stats?.isFile() ? Number(stats.size) : undefined;
}

/** A file, or standard input for `-`, refused as soon as it is known to be over the limit. */
export function readBytes(path: string, limit: number): Promise<Buffer> {
  const check = (size: number): void => {
    if (size > limit)
      throw new Failure(
        'LIMIT_EXCEEDED',
        withFileName(
          path,
          `The file is larger than the limit of ${limit} bytes. Check that it is the right one.`,
        ),
      );
  };
  return inFile(path, async () => {
    const known = sizeOf(path);
    check(known ?? 0);
    if (known !== undefined) return readFileSync(path);
    const parts: Uint8Array[] = [];
    let size = 0;
    for await (const part of chunksOf(path)) {
      size += part.length;
      check(size);
      parts.push(part);
    }
    return Buffer.concat(parts);
  });
}

export async function readCalibration(path: string): Promise<Fit> {
  const bytes = await readBytes(path, LIMITS.savedLength);
  return inFile(path, () => openCalibration(bytes));
}

/** A table, a layout or a matrix, under the name that the calibration's record gives it. */
export async function readInput(path: string): Promise<InputFile & { path: string }> {
  const { TABLE_LIMITS } = await import('@polycal/table');
  return { path, name: basename(displayName(path)), bytes: await readBytes(path, TABLE_LIMITS.bytes) };
}

export const readOptional = (path: string | undefined): ReturnType<typeof readInput> | undefined =>
  path === undefined ? undefined : readInput(path);
