import type { InputFile } from '@polycal/workflow';

/** Lines of text as a file. */
export const fileOf = (lines: string | readonly string[], name = 'run.csv'): InputFile => ({
  name,
  bytes: new TextEncoder().encode([lines].flat().join('\n')),
});
