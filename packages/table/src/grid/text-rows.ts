import { createDecoder } from '../bytes/decode.ts';
import { createLineSplitter } from '../bytes/lines.ts';
import { TableError } from '../contract/error.ts';
import type { ReadOptions, Row, Separator } from '../contract/table.ts';
import { createRowSplitter } from './records.ts';
import { detectSeparator } from './separator.ts';

/** How many lines are looked at to find the separator. */
const SAMPLED_LINES = 500;

/** Turns the chunks of a text file into rows. The first chunk must be long enough to show the layout. */
export class TextRows {
  readonly notes: string[] = [];
  separator: Separator = '';
  readonly #options: ReadOptions;
  readonly #lines = createLineSplitter();
  #decode: ReturnType<typeof createDecoder> | undefined;
  #rows: ReturnType<typeof createRowSplitter> | undefined;

  constructor(options: ReadOptions) {
    if (options.sheet !== undefined)
      throw new TableError('UNKNOWN_SHEET', 'This is a text file, which has no sheets. Leave out --sheet.');
    this.#options = options;
  }

  push(chunk: Uint8Array, last: boolean): Row[] {
    this.#decode ??= createDecoder(chunk, () => {
      this.notes[0] =
        'The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.';
    });
    const lines = this.#lines(this.#decode(chunk, last), last);
    if (!this.#rows) {
      if (lines.length === 0) return [];
      const declared = lines[0].match(/^"?sep=([,;\t|])"?\s*$/i)?.[1] as Separator | undefined;
      if (declared) lines[0] = '';
      this.separator =
        this.#options.separator ??
        declared ??
        detectSeparator(lines.slice(0, SAMPLED_LINES), this.#options.numericColumns ?? 2);
      this.#rows = createRowSplitter(this.separator);
    }
    return this.#rows(lines, last);
  }
}
