import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

/** A file, however it was got. */
export interface InputFile {
  /** What messages and the calibration's record call the file. */
  readonly name: string;
  /** The content of the file, in any encoding that `readTable` reads. */
  readonly bytes: Uint8Array;
}

/** The name and the SHA-256 of each of some files, for the record. */
export const digestsOf = (files: readonly (InputFile | undefined)[]): { name: string; sha256: string }[] =>
  files.flatMap((file) => (file ? [{ name: file.name, sha256: bytesToHex(sha256(file.bytes)) }] : []));
