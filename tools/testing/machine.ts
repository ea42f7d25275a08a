import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll } from 'vitest';

/** An empty folder that is removed after the tests of the calling file. */
export function scratchFolder(parent: string = tmpdir()): string {
  const folder = mkdtempSync(join(parent, '.polycal-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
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
