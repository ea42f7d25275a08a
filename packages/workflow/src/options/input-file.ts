/** A file, however it was got. */
export interface InputFile {
  /** What messages and the calibration's record call the file. */
  readonly name: string;
  /** The content of the file, in any encoding that `readTable` reads. */
  readonly bytes: Uint8Array;
}
