import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { looksNumeric } from '../cell/number.ts';
import { listed, quoted, TableError } from '../contract/error.ts';
import { requireWithin } from '../contract/limits.ts';
import type { Cell, ReadOptions, Row } from '../contract/table.ts';

/** read-excel-file pads a sheet to a rectangle, so one far cell could take all the memory. Returns its area. */
function requireExtent(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters, digits] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\s[^<>]*?\br\s*=\s*["']([A-Za-z]*)([^"']*)["'][^<>]*(?<!\/)>/g,
  )) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters.toUpperCase()].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
  }
  for (const [, digits] of xml.matchAll(/<(?:\w+:)?row\s[^<>]*?\br\s*=\s*["']([^"']*)["'][^<>]*\/>/g))
    requireWithin(Number(digits), 'rows', 'rows');
  requireWithin(columns, 'columns', 'columns');
  requireWithin(rows, 'rows', 'rows');
  return rows * columns;
}

/** read-excel-file gives an error value, or a formula never calculated, as an empty cell, which would turn a standard into a sample. */
function withFaultsAsText(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(["'])/g, '$1str$2')
    .replace(
      /<c (r="\w+")(?![^<>]*t="str")[^<>]*><f[^<>]*(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c $1 t="str"><v>#UNCALCULATED!</v></c>',
    );
}

/** The numbers of the cell styles that show a percentage. */
function percentStyles(styles: string): Set<string> {
  const formats = new Set(['9', '10']);
  for (const [tag] of styles.matchAll(/<numFmt\s[^<>]*>/g)) {
    if (tag.replace(/&quot;.*?&quot;|\\./g, '').includes('%'))
      formats.add(tag.match(/numFmtId="(\d+)"/)?.[1] ?? '');
  }
  const cellStyles =
    styles.slice(styles.indexOf('<cellXfs'), styles.indexOf('</cellXfs>')).match(/<xf\b[^<>]*>/g) ?? [];
  return new Set(
    cellStyles.flatMap((tag, i) =>
      formats.has(tag.match(/numFmtId="(\d+)"/)?.[1] ?? '0') ? [String(i)] : [],
    ),
  );
}

/** A cell that shows 2 % stores 0.02, and read-excel-file gives no formats. It is read as shown, as it would be from CSV, with a fourth decimal where three could be taken for thousands. */
function withPercentagesAsText(xml: string, styles: ReadonlySet<string>): string {
  if (styles.size === 0) return xml;
  return xml.replace(
    /<c (r="\w+") s="(\d+)"(?: t="n")?>(?:<f[^<>]*(?:\/>|>[^<]*<\/f>))?<v>([^<]+)<\/v><\/c>/g,
    (cell, at, style, value) =>
      styles.has(style)
        ? `<c ${at} t="str"><v>${String(Number((100 * value).toPrecision(15))).replace(/\.\d{3}$/, '$&0')}%</v></c>`
        : cell,
  );
}

/** The workbook's own XML, measured before it is unpacked, and packed again without compression. */
function vetted(bytes: Uint8Array): ArrayBuffer {
  let [size, cells] = [0, 0];
  const parts = unzipSync(bytes, {
    filter({ name, originalSize, size: packed }) {
      if (!/\.(?:xml|rels)$/i.test(name)) return false;
      size += Math.max(originalSize, packed);
      requireWithin(size, 'workbookBytes', 'bytes once unpacked');
      return true;
    },
  });
  if (!parts['xl/workbook.xml']) throw new Error('it is an archive, but not an xlsx workbook');
  const percentages = percentStyles(strFromU8(parts['xl/styles.xml'] ?? new Uint8Array(0)));
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (!xml.includes('sheetData')) continue;
    cells += requireExtent(xml);
    requireWithin(cells, 'cells', 'cells');
    parts[name] = strToU8(withPercentagesAsText(withFaultsAsText(xml), percentages));
  }
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (value instanceof Date)
    return Number.isNaN(value.getTime())
      ? '#DATE!'
      : value.toISOString().replace(/T00:00:00\.000Z$|\.000Z$/, '');
  return String(value ?? '').trim();
}

async function sheetsOf(bytes: Uint8Array): Promise<{ name: string; rows: Row[] }[]> {
  try {
    return (await readWorkbook(vetted(bytes))).map(({ sheet, data }) => ({
      name: sheet,
      rows: data
        .map((cells, i) => ({ line: i + 1, cells: cells.map(cellOf) }))
        .filter(({ cells }) => cells.some((cell) => cell !== '')),
    }));
  } catch (error) {
    if (error instanceof TableError) throw error;
    const cause =
      error instanceof TypeError ? 'a part is missing' : String((error as Error).message).slice(0, 120);
    throw new TableError(
      'UNREADABLE_FILE',
      `The workbook cannot be read (${cause}). Open it in a spreadsheet and save it again as xlsx or CSV.`,
    );
  }
}

/** The rows of the sheet asked for, or of the only one that holds a table of numbers. */
export async function workbookRows(
  bytes: Uint8Array,
  { sheet, numericColumns = 2 }: ReadOptions,
  notes: string[],
): Promise<Row[]> {
  const sheets = await sheetsOf(bytes);
  const names = (some: typeof sheets): string => listed(some.map(({ name }) => quoted(name)));
  if (sheet !== undefined) {
    const found =
      sheets.find(({ name }) => name.toLowerCase() === String(sheet).toLowerCase()) ??
      sheets[Number(sheet) - 1];
    if (found) return found.rows;
    throw new TableError(
      'UNKNOWN_SHEET',
      `There is no sheet ${quoted(sheet)}. Give --sheet one of ${names(sheets)}.`,
    );
  }
  const tables = sheets.filter(
    ({ rows }) => rows.filter(({ cells }) => cells.filter(looksNumeric).length >= numericColumns).length >= 2,
  );
  if (tables.length > 1)
    throw new TableError(
      'UNKNOWN_SHEET',
      `Several sheets hold numbers: ${names(tables)}. Choose one with --sheet.`,
    );
  const chosen = tables[0] ?? sheets[0];
  if (sheets.length > 1) notes.push(`Read sheet ${quoted(chosen.name)}, of ${names(sheets)}.`);
  return chosen?.rows ?? [];
}
