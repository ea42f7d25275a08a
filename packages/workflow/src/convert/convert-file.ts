import type { Fit } from '@polycal/fit';
import type { FileChoices, FileResults } from './file-results.ts';

async function* asOneChunk(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  yield bytes;
}

/**
 * Does what `polycal stimulus --input` and `polycal response --input` do, given a file's bytes whole or in chunks.
 * A bad row is a status. A file that cannot be read rejects with a `TableError`, here or among the batches.
 */
export async function convertFile(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  bytes: Uint8Array | AsyncIterable<Uint8Array>,
  choices: FileChoices = {},
): Promise<FileResults> {
  // Loaded on first use, so that a program which reads no table does not wait for the reader.
  const { openReadings } = await import('./open-readings.ts');
  return openReadings(fit, wanted, ArrayBuffer.isView(bytes) ? asOneChunk(bytes) : bytes, choices);
}
