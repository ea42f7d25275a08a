import { isZip, joinBytes } from '../bytes/decode.ts';
import { requireWithin } from '../contract/limits.ts';
import type { Layout, ReadOptions, Row, Table } from '../contract/table.ts';
import { HEAD_BYTES, readGrid } from '../grid/read-grid.ts';
import { TextRows } from '../grid/text-rows.ts';
import { isComment } from './header.ts';
import { layOut, skippedNote } from './layout.ts';

/** Rows are made from this much at a time, so that few are alive at once. */
const BATCH_BYTES = 1 << 15;

/**
 * Reads CSV, TSV, space-aligned text or xlsx, from its bytes or as text. Rejects with `UNREADABLE_FILE`,
 * `NO_DATA`, `MALFORMED_ROW`, `UNKNOWN_SHEET` and `LIMIT_EXCEEDED`.
 */
export async function readTable(file: Uint8Array | string, options: ReadOptions = {}): Promise<Table> {
  const grid = await readGrid(file, options);
  const { columns, separator, notes, rows } = layOut(grid.rows, grid.separator, options, grid.notes);
  return { columns, separator, notes, rows };
}

/** A table whose rows come a batch at a time. `notes` is complete only after the last. */
export interface TableStream extends Layout {
  /** The rows, in the order of the file. They can be gone through once. */
  readonly batches: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;
}

/** `readTable` for text of any length: the layout is found from the first 256 kB. A workbook is read whole. */
export async function streamTable(
  chunks: AsyncIterable<Uint8Array>,
  options: ReadOptions = {},
): Promise<TableStream> {
  const source = chunks[Symbol.asyncIterator]();
  const parts: Uint8Array[] = [];
  let [size, ended] = [0, false];
  const readUpTo = async (wanted: number): Promise<void> => {
    while (!ended && size < wanted) {
      const next = await source.next();
      if (next.done) ended = true;
      else size += parts[parts.push(Uint8Array.from(next.value)) - 1].length;
      requireWithin(size, 'bytes', 'bytes');
    }
  };
  await readUpTo(HEAD_BYTES);
  if (isZip(joinBytes(parts))) await readUpTo(Infinity);
  if (ended) {
    const { rows, ...layout } = await readTable(joinBytes(parts), options);
    return { ...layout, batches: [rows] };
  }

  const text = new TextRows(options);
  const head = text.push(joinBytes(parts), false);
  while (head.length < 2 && !ended) {
    const next = await source.next();
    ended = next.done ?? false;
    for (const row of text.push(next.done ? new Uint8Array(0) : next.value, ended)) head.push(row);
  }
  const { columns, separator, notes, rows, labelled } = layOut(head, text.separator, options, [
    ...text.notes,
  ]);
  async function* batches(): AsyncGenerator<readonly Row[]> {
    yield rows;
    const comments: Row[] = [];
    let count = 0;
    const keep = (row: Row): boolean => {
      if (!isComment(row, labelled)) return true;
      if (count++ === 0) comments.push(row);
      return false;
    };
    for await (const chunk of { [Symbol.asyncIterator]: () => source }) {
      for (let start = 0; start < chunk.length; start += BATCH_BYTES)
        yield text.push(chunk.subarray(start, start + BATCH_BYTES), false).filter(keep);
    }
    yield text.push(new Uint8Array(0), true).filter(keep);
    const later = skippedNote(comments, count > 1 ? `and ${count - 1} more, commented out` : 'commented out');
    (notes as string[]).push(...later, ...text.notes.filter((note) => !notes.includes(note)));
  }
  return { columns, separator, notes, batches: batches() };
}
