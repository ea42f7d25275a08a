import { parse } from '#csv-parse';
import { looksNumeric } from '../cell/number.ts';
import { TableError } from '../contract/error.ts';
import { requireWithin } from '../contract/limits.ts';
import type { Row, Separator } from '../contract/table.ts';
import { splitPlain } from './dialect/split-plain.ts';

/** Whether a line ends inside a quoted cell. A quote opens one only at the start of a cell, so `1/4"` does not. */
function endsQuoted(line: string, separator: string, startsQuoted: boolean): boolean {
  let inside = startsQuoted;
  let atStart = !inside;
  for (let i = 0; i < line.length; i++) {
    const character = line[i];
    if (inside) {
      if (character === '"' && line[i + 1] === '"') i++;
      else if (character === '"') inside = false;
    } else if (character === separator) atStart = true;
    else if (character.trim() !== '') [inside, atStart] = [atStart && character === '"', false];
  }
  return inside;
}

const unclosed = (line: number): TableError =>
  new TableError(
    'MALFORMED_ROW',
    `Line ${line}: a quote opens a cell and is not closed. Close it, or remove it.`,
    line,
  );

function parseQuoted(records: readonly { line: number; text: string }[], delimiter: string): string[][] {
  let parsed: string[][] = [];
  try {
    parsed = parse(records.map(({ text }) => text).join('\n'), {
      delimiter,
      record_delimiter: '\n',
      relax_quotes: true,
      relax_column_count: true,
      ltrim: true,
    });
  } catch {
    // Which record it was is found by taking them one at a time.
  }
  if (parsed.length === records.length) return parsed;
  if (records.length === 1) throw unclosed(records[0].line);
  return records.flatMap((record) => parseQuoted([record], delimiter));
}

function splitSpaced(line: string, separator: Separator): string[] {
  if (separator === '')
    return [line.trim().replace(/^"(.*)"$/, (_, inner: string) => inner.replaceAll('""', '"').trim())];
  const pattern = separator === ' ' ? /"([^"]*)"(?!\S)|\S+/g : /"([^"]*)"(?!\S)|\S+(?: \S+)*/g;
  return Array.from(line.matchAll(pattern), (match) => match[1]?.trim() ?? match[0]);
}

/** A line break in a cell is fine, but a cell whose lines each look like a row has lost its closing quote. */
function swallowsRows(first: string, second: string, separator: Separator, width: number): boolean {
  const isRow = (text: string): boolean => {
    const cells = splitPlain(text.replaceAll('"', ''), separator);
    return cells.length === width && cells.some(looksNumeric);
  };
  return isRow(first) && isRow(second);
}

/**
 * Returns a function that turns lines into rows, leaving out empty ones. Rows with quotes go through csv-parse.
 * `linesBefore` were passed over.
 */
export function createRowSplitter(
  separator: Separator,
  linesBefore: number,
): (lines: readonly string[], last: boolean) => Row[] {
  const delimited = separator !== '' && !separator.startsWith(' ');
  const padding = `[ \\u00a0${separator === '\t' ? '' : '\\t'}]*`;
  const padded = new RegExp(
    `(?<=^|[${separator}])(${padding}"[^"]*(?:""[^"]*)*")${padding}(?=[${separator}]|$)`,
    'g',
  );
  let line = linesBefore;
  let width = 0;
  let open: { line: number; text: string } | undefined;
  return (lines, last) => {
    const rows: { line: number; cells: string[] }[] = [];
    const records: { line: number; text: string; row: { cells: string[] } }[] = [];
    for (const text of lines) {
      line++;
      if (!open && !text.includes('"')) {
        const cells = splitPlain(text, separator);
        rows.push({ line, cells });
        if (cells.length > 1) width = cells.length;
      } else if (!delimited) rows.push({ line, cells: splitSpaced(text, separator) });
      else {
        const stillOpen = endsQuoted(text, separator, open !== undefined);
        const record = open ? { line: open.line, text: `${open.text}\n${text}` } : { line, text };
        if (
          open?.line === line - 1 &&
          swallowsRows(open.text, text, separator, width || splitPlain(text, separator).length)
        )
          throw unclosed(open.line);
        requireWithin(record.text.length, 'lineLength', 'characters', record.line);
        open = stillOpen ? record : undefined;
        if (open) continue;
        const row = { line: record.line, cells: [] };
        rows.push(row);
        records.push({ line: record.line, text: record.text.replace(padded, '$1'), row });
      }
    }
    if (last && open) throw unclosed(open.line);
    if (records.length > 0) {
      for (const [k, cells] of parseQuoted(records, separator).entries())
        records[k].row.cells = cells.map((cell) => cell.trim());
    }
    return rows.filter((row) => {
      requireWithin(row.cells.length, 'columns', 'columns', row.line);
      return row.cells.some((cell) => cell !== '');
    });
  };
}
