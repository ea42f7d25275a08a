import { TableError } from '../contract/error.ts';

/** Windows-1252 from 0x80 to 0x9F. Node 20 decodes these as control characters, as Latin-1 would. */
const WINDOWS_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

export const startsWith = (bytes: Uint8Array, ...start: number[]): boolean =>
  start.every((byte, i) => bytes[i] === byte);

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b) && bytes[2] < 8;

/** An xlsx or ods archive, or the compound file of an xls. */
export const isWorkbook = (bytes: Uint8Array): boolean =>
  isZip(bytes) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);

/** XML whose head names the root of a digital calibration certificate. The zeros are those of UTF-16. */
export function isCertificate(bytes: Uint8Array): boolean {
  if (!bytes.subarray(0, 64).includes(0x3c)) return false;
  const head = new TextDecoder('latin1').decode(bytes.subarray(0, 1 << 18)).replaceAll('\0', '');
  return /^[\s\x80-\xff]*</.test(head) && /[<:\s]digitalCalibrationCertificate\b/.test(head);
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => {
    whole.set(part, at);
    return at + part.length;
  }, 0);
  return whole;
}

function utf16Of(head: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWith(head, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(head, 0xfe, 0xff)) return 'utf-16be';
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0) zeros[i % 2]++;
  if (Math.max(...zeros) <= head.length / 4 || Math.min(...zeros) > head.length / 16) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function requireText(head: Uint8Array, utf16: boolean): void {
  const unreadable = (what: string): TableError =>
    new TableError('UNREADABLE_FILE', `This is ${what}. Save it as CSV or xlsx.`);
  if (startsWith(head, 0xff, 0xfe, 0, 0) || startsWith(head, 0, 0, 0xfe, 0xff))
    throw unreadable('UTF-32 text');
  // A PDF may be all text, and so pass the test below.
  if (startsWith(head, ...Array.from('%PDF-', (letter) => letter.charCodeAt(0))))
    throw unreadable('a PDF, and not a table');
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (!utf16 && controls > 4 + head.length / 20) throw unreadable('not a text file');
}

/** How many bytes at the end are the start of a UTF-8 character that is not complete. */
function unfinished(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
  }
  return 0;
}

/** Returns a function that decodes the chunks of a file in turn: UTF-16, or UTF-8 wherever that is valid, else Windows-1252. */
export function createDecoder(
  head: Uint8Array,
  onFallback: () => void,
): (chunk: Uint8Array, last: boolean) => string {
  const utf16 = utf16Of(head.subarray(0, 4096));
  requireText(head.subarray(0, 4096), utf16 !== undefined);
  if (utf16) {
    const decoder = new TextDecoder(utf16);
    return (chunk, last) => decoder.decode(chunk, { stream: !last });
  }
  const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const windows = (bytes: Uint8Array): string =>
    new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\u0080-\u009f]/g, (character) => WINDOWS_EXTRAS[character.charCodeAt(0) - 0x80]);
  const decode = (bytes: Uint8Array): string => {
    try {
      return utf8.decode(bytes);
    } catch {
      // Only the lines that are not UTF-8 are read the other way, so one stray byte does not garble the rest.
      const middle = bytes.indexOf(10, bytes.length >> 1) + 1;
      const cut = middle > 0 && middle < bytes.length ? middle : bytes.lastIndexOf(10, -2) + 1;
      if (cut > 0 && cut < bytes.length) return decode(bytes.subarray(0, cut)) + decode(bytes.subarray(cut));
      onFallback();
      return windows(startsWith(bytes, 0xef, 0xbb, 0xbf) ? bytes.subarray(3) : bytes);
    }
  };
  let held: Uint8Array = new Uint8Array(0);
  return (chunk, last) => {
    const bytes = held.length > 0 ? joinBytes([held, chunk]) : chunk;
    const end = bytes.length - (last ? 0 : unfinished(bytes));
    held = Uint8Array.from(bytes.subarray(end));
    return decode(bytes.subarray(0, end));
  };
}
