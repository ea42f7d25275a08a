import { createDecoder } from '../bytes/decode.ts';
import { createLineSplitter } from '../bytes/lines.ts';
import { remediable, TableError } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { note, remedy } from '../contract/remark.ts';
import type { ReadOptions, Row, Separator } from '../contract/table.ts';
import { detectSeparator } from './dialect/separator.ts';
import { parseRange, type Range } from './range.ts';
import { createRowSplitter } from './records.ts';

/** How many lines are looked at to find the separator. */
const SAMPLED_LINES = 500;

/** Some programs write a web page or XML and name it `.xls`, since a spreadsheet opens that. */
function requireNoMarkup(lines: readonly string[]): void {
  const start = lines
    .slice(0, 50)
    .map((line) => line.slice(0, 2000))
    .join(' ')
    .trim();
  const isHtml = /^(?:<|MIME-Version:)/i.test(start) && /<(?:!doctype html|html|table)\b[^:]/i.test(start);
  const isXml = /^<(?:\?xml|(?:\w+:)?Workbook)\b/.test(start);
  if (!isHtml && !isXml) return;
  throw new TableError(
    'UNREADABLE_FILE',
    `This is ${isXml && !/<html\b/i.test(start) ? 'XML' : 'a web page'}, whatever its name. Open it in a spreadsheet, and save it as xlsx or CSV.`,
  );
}

/** Turns the chunks of a text file into rows. The first chunk must be long enough to show the layout. */
export class TextRows {
  readonly remarks: TableRemark[] = [];
  separator: Separator = '';
  readonly #options: ReadOptions;
  readonly #lines = createLineSplitter();
  readonly #range: Range | undefined;
  #linesSeen = 0;
  #declared: Separator | undefined;
  #decode: ReturnType<typeof createDecoder> | undefined;
  #rows: ReturnType<typeof createRowSplitter> | undefined;

  constructor(options: ReadOptions) {
    if (options.sheet !== undefined)
      throw remediable(
        new TableError('UNKNOWN_SHEET', 'This is a text file, which has no sheets.'),
        remedy({ sheet: null }, 'It can be read whole.'),
      );
    this.#options = options;
    this.#range = options.range === undefined ? undefined : parseRange(options.range);
  }

  push(chunk: Uint8Array, last: boolean): Row[] {
    this.#decode ??= createDecoder(chunk, () => {
      this.remarks[0] = note(
        'The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.',
      );
    });
    const lines = this.#lines(this.#decode(chunk, last), last);
    const before = this.#linesSeen;
    this.#linesSeen += lines.length;
    if (before === 0 && lines.length > 0) {
      this.#declared = lines[0].match(/^"?sep=([,;\t|])"?\s*$/i)?.[1] as Separator | undefined;
      if (this.#declared) lines[0] = '';
      requireNoMarkup(lines);
    }
    // What lies outside a range may be anything, so it is neither parsed nor asked for the separator.
    const { firstLine = 1, lastLine = Infinity } = this.#range ?? {};
    const skipped = Math.max(0, firstLine - 1 - before);
    const wanted = lines.slice(skipped, Math.max(0, lastLine - before));
    if (!this.#rows) {
      if (wanted.length === 0) return [];
      this.separator =
        this.#options.separator ??
        this.#declared ??
        detectSeparator(wanted.slice(0, SAMPLED_LINES), before + skipped, this.#options);
      this.#rows = createRowSplitter(this.separator, before + skipped);
    }
    return this.#rows(wanted, last);
  }
}
