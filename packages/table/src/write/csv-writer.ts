import type { Cell } from '../contract/table.ts';
import { type CsvOptions, csvLine } from './csv.ts';
import { NUMBER_BYTES, printNumber } from './print-number.ts';

const NEWLINE = 0x0a;
const MINUS = 0x2d;
const NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?$/;

/** 1 for each ASCII character that needs no care anywhere in a cell but at its start, and 2 if it needs none there either. */
const PLAINNESS = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (code < 0x20 || '",;'.includes(character)) return 0;
  return ' =+-@'.includes(character) ? 1 : 2;
});

/** Writes the lines of `csvLine` straight into UTF-8 bytes, which for a long table is several times quicker. */
export class CsvWriter {
  readonly #options: CsvOptions;
  readonly #separator: number;
  readonly #mark: number;
  readonly #encoder = new TextEncoder();
  #bytes = new Uint8Array(1 << 12);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;
  #inLine = false;

  /** The options are those of `csvLine`. */
  constructor(options: CsvOptions = {}) {
    this.#options = options;
    this.#separator = (options.separator ?? ',').charCodeAt(0);
    this.#mark = (options.decimal ?? '.').charCodeAt(0);
  }

  /** Adds a cell to the line. */
  add(cell: Cell): void {
    if (typeof cell === 'number') this.addNumber(cell);
    else this.#addText(cell);
  }

  /** `add` for a cell that is known to be a number, which is quicker. */
  addNumber(value: number): void {
    this.#startCell(NUMBER_BYTES);
    if (!Number.isFinite(value)) return;
    if (this.#mark === this.#separator) this.#addCarefully(value);
    else this.#length = printNumber(this.#view, this.#length, value, this.#mark);
  }

  /** Ends the line, with a line feed. */
  endLine(): void {
    this.#reserve(1);
    this.#bytes[this.#length++] = NEWLINE;
    this.#inLine = false;
  }

  /** The bytes that have been written since the last call. They are the caller's to keep. */
  take(): Uint8Array {
    const taken = this.#bytes.slice(0, this.#length);
    this.#length = 0;
    return taken;
  }

  #reserve(more: number): void {
    if (this.#length + more <= this.#bytes.length) return;
    const bytes = new Uint8Array(2 * (this.#length + more));
    bytes.set(this.#bytes);
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer);
  }

  #startCell(room: number): void {
    this.#reserve(room + 1);
    if (this.#inLine) this.#bytes[this.#length++] = this.#separator;
    this.#inLine = true;
  }

  #addText(text: string): void {
    this.#startCell(text.length);
    if (!this.#copyPlain(text)) this.#addCarefully(text);
  }

  /** Copies text that can be neither a formula nor more than one cell, and says whether it was such. */
  #copyPlain(text: string): boolean {
    const bytes = this.#bytes;
    const at = this.#length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 128 || PLAINNESS[code] === 0) return false;
      if (i === 0 && PLAINNESS[code] === 1 && !(code === MINUS && NEGATIVE_NUMBER.test(text))) return false;
      bytes[at + i] = code;
    }
    this.#length += text.length;
    return true;
  }

  #addCarefully(cell: Cell): void {
    const text = csvLine([cell], this.#options);
    this.#reserve(3 * text.length);
    this.#length += this.#encoder.encodeInto(text, this.#bytes.subarray(this.#length)).written;
  }
}
