import { isCertificate, isWorkbook, joinBytes } from '../bytes/decode.ts';
import { isComment } from '../cell/comment.ts';
import { skippedNote } from '../cell/skipped.ts';
import { requireWithin } from '../contract/limits.ts';
import type { TableRemark } from '../contract/remark.ts';
import { remarksOf, withNotes } from '../contract/remark.ts';
import type { Layout, ReadOptions, Row } from '../contract/table.ts';
import { HEAD_BYTES } from '../grid/read-grid.ts';
import { TextRows } from '../grid/text-rows.ts';
import { withoutAsides } from './asides.ts';
import { createFiller } from './fill-down.ts';
import { findTable } from './find-table.ts';
import { withNamesBeside } from './named-blocks.ts';
import { readTable } from './read.ts';

/** Rows are made from this much at a time, so that few are alive at once. */
const BATCH_BYTES = 1 << 15;

/** A table whose rows come a batch at a time. `notes` is complete only after the last. */
export interface TableStream extends Layout {
  /** The rows, in the order of the file. They can be gone through once. */
  readonly batches: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;
}

/** A stream whose notes grow as its batches are read. */
function streamOf(
  layout: Omit<Layout, 'notes'>,
  remarks: TableRemark[],
  batches: TableStream['batches'],
): TableStream {
  return {
    ...layout,
    remarks,
    get notes() {
      return withNotes(remarks).notes;
    },
    batches: withoutAsides(batches, remarks),
  };
}

/** The chunks of a file, of which the first can be looked at before the rest are read. */
class Chunks {
  ended = false;
  readonly rest: AsyncIterable<Uint8Array>;
  readonly #source: AsyncIterator<Uint8Array>;
  readonly #parts: Uint8Array[] = [];
  #size = 0;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.#source = chunks[Symbol.asyncIterator]();
    this.rest = { [Symbol.asyncIterator]: () => this.#source };
  }

  /** All that has been read, which is at least so many bytes unless the file has ended. */
  async head(wanted: number): Promise<Uint8Array> {
    while (!this.ended && this.#size < wanted) {
      const next = await this.#source.next();
      if (next.done) this.ended = true;
      else {
        this.#parts.push(Uint8Array.from(next.value));
        this.#size += next.value.length;
      }
      requireWithin(this.#size, 'bytes', 'bytes');
    }
    return joinBytes(this.#parts);
  }
}

/** The first rows of a long text, with the reader that will go on from them. Undefined if the file must be read whole. */
async function headOf(
  chunks: Chunks,
  options: ReadOptions,
): Promise<{ text: TextRows; rows: Row[] } | undefined> {
  if (options.table !== undefined || options.layout !== undefined || options.transpose) return undefined;
  for (let wanted = HEAD_BYTES; ; wanted *= 2) {
    const bytes = await chunks.head(wanted);
    if (chunks.ended || isWorkbook(bytes) || isCertificate(bytes)) return undefined;
    const text = new TextRows(options);
    const rows = text.push(bytes, false);
    if (rows.length < 2) continue;
    const grid = { rows, separator: text.separator, remarks: [] };
    return withNamesBeside(grid) === grid ? { text, rows } : undefined;
  }
}

async function* laterRows(
  chunks: Chunks,
  text: TextRows,
  labelled: boolean,
  remarks: TableRemark[],
): AsyncGenerator<readonly Row[]> {
  const comments: Row[] = [];
  let count = 0;
  const keep = (row: Row): boolean => {
    if (!isComment(row, labelled)) return true;
    if (count++ === 0) comments.push(row);
    return false;
  };
  for await (const chunk of chunks.rest) {
    for (let start = 0; start < chunk.length; start += BATCH_BYTES)
      yield text.push(chunk.subarray(start, start + BATCH_BYTES), false).filter(keep);
  }
  yield text.push(new Uint8Array(0), true).filter(keep);
  const later = skippedNote(comments, count > 1 ? `and ${count - 1} more, commented out` : 'commented out');
  remarks.push(...later, ...text.remarks.filter((remark) => !remarks.includes(remark)));
}

/**
 * `readTable` for text of any length: the layout is found from the first 256 kB. A workbook is read whole, and so is
 * a file from which a table is chosen. Lines of prose, and totals at the end, are left out with a note.
 */
export async function streamTable(
  chunks: AsyncIterable<Uint8Array>,
  options: ReadOptions = {},
): Promise<TableStream> {
  const source = new Chunks(chunks);
  const head = await headOf(source, options);
  const first =
    head &&
    (await findTable(
      { rows: head.rows, separator: head.text.separator, remarks: head.text.remarks },
      options,
    ));
  if (!head || !first || first.plate || first.followed) {
    const { rows, ...layout } = await readTable(await source.head(Infinity), options);
    return streamOf(layout, [...remarksOf(layout)], [rows]);
  }
  const { columns, separator, rows, labelled } = first;
  const remarks = [...remarksOf(first)];
  const fill = createFiller(columns, options.fillDown ?? []);
  const later = laterRows(source, head.text, labelled, remarks);
  async function* batches(): AsyncGenerator<readonly Row[]> {
    yield fill(rows);
    for await (const batch of later) yield fill(batch);
  }
  return streamOf({ columns, separator }, remarks, batches());
}
