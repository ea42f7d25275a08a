/** A file, however it was got. */
export interface InputFile {
  /** What messages and the calibration's record call it. */
  readonly name: string;
  /** Its content, in any encoding that `readTable` reads. */
  readonly bytes: Uint8Array;
}
