import { PolyCalError } from '@polycal/fit';

const MOST_BYTES = 1_000_000;
/** A string, with any colon that makes it a key; a number; or a brace. */
const TOKEN = /("(?:[^"\\]|\\.)*")(\s*:)?|(-?\d[\d.eE+-]*)|[{}]/g;

const invalid = (message: string): PolyCalError => new PolyCalError('INVALID_OPTION', message);

function decoded(bytes: Uint8Array): string {
  if (bytes.length > MOST_BYTES)
    throw invalid('This is too long to be a method. Check that it is the right file.');
  const encoding = { 255: 'utf-16le', 254: 'utf-16be' }[bytes[0]] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/**
 * The object in a method file, with its numbers as they were written: as for a flag, `2.0` is a constant and `2` is a
 * column, which JSON cannot tell apart. A key that is given twice is refused, since a reviewer may have read the other.
 */
export function parseMethod(bytes: Uint8Array): unknown {
  const text = decoded(bytes);
  try {
    JSON.parse(text);
  } catch (error) {
    throw invalid(`A method is JSON, and this is not: ${(error as Error).message}`);
  }
  const objects: Set<string>[] = [];
  const quoted = text.replace(TOKEN, (token: string, string?: string, colon?: string, number?: string) => {
    if (token === '{') objects.push(new Set());
    if (token === '}') objects.pop();
    if (string && colon) {
      const keys = objects[objects.length - 1];
      if (keys.has(string))
        throw invalid(`The key ${string} is given twice. Keep one; several values go in an array.`);
      keys.add(string);
    }
    return number ? `"${number}"` : token;
  });
  return JSON.parse(quoted);
}
