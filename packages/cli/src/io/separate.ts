import { displayName, Failure, usage } from './failure.ts';
import { destinationOf, isSameFile, statsOf } from './file-identity.ts';

/** What two names of one output have in common: the file if it exists, and otherwise where it will be. */
function identityOf(path: string): string | undefined {
  const stats = statsOf(path);
  if (stats?.isFile()) return `${stats.dev}:${stats.ino}`;
  try {
    return destinationOf(path);
  } catch {
    // A folder that is not there is reported when the output is opened.
    return undefined;
  }
}

/** Refuses outputs that are, by any name, one of the inputs or each other. Standard output is always one. */
export function requireSeparate(
  inputs: readonly (string | undefined)[],
  outputs: readonly (string | undefined)[],
): void {
  const sources = inputs.filter((path) => path !== undefined);
  if (sources.filter((path) => path === '-').length > 1)
    throw usage('Standard input can be read only once. Give the other as a file.');
  const redirected = sources.find((path) => isSameFile(1, path) || isSameFile(2, path));
  if (redirected !== undefined)
    throw new Failure(
      'OUTPUT_IS_INPUT',
      `${displayName(redirected)} is an input, and the output is redirected into it. Send the output to another file.`,
    );
  const files = outputs.filter((path) => path !== undefined).filter((path) => path !== '-');
  const taken = new Set<string>();
  for (const output of files) {
    if (sources.some((path) => isSameFile(output, path)))
      throw new Failure(
        'OUTPUT_IS_INPUT',
        `${output} is an input, and will not be overwritten. Choose another name for the output.`,
      );
    const identity = identityOf(output);
    if (identity === undefined) continue;
    if (taken.has(identity)) throw usage(`Two outputs are both ${output}. Give each its own name.`);
    taken.add(identity);
  }
}
