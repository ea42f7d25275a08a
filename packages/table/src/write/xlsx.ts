import { strToU8, Zip, ZipDeflate } from 'fflate';
import { joinBytes } from '../bytes/decode.ts';
import { TableError } from '../contract/error.ts';
import type { Cell } from '../contract/table.ts';
import type { XlsxWriter } from './xlsx-writer.ts';

const MOST_ROWS = 1_048_576;
const MOST_CHARACTERS = 32_767;
const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const TYPE = 'application/vnd.openxmlformats';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const relationTo = (kind: string, target: string): string =>
  `<Relationships xmlns="${PACKAGE}/relationships"><Relationship Id="rId1" Type="${RELATIONS}/${kind}" Target="${target}"/></Relationships>`;

const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="${TYPE}-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="${TYPE}-officedocument.spreadsheetml.sheet.main+xml"/><Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}-officedocument.spreadsheetml.worksheet+xml"/></Types>`,
  '_rels/.rels': relationTo('officeDocument', 'xl/workbook.xml'),

  'xl/_rels/workbook.xml.rels': relationTo('worksheet', 'worksheets/sheet1.xml'),
};

const columnName = (index: number): string =>
  (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** XML cannot hold most control characters, so a workbook spells them `_x0001_`, and must escape that spelling too. */
const escaped = (text: string): string =>
  text
    .replace(
      /_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]|[\ufffe\uffff]/giu,
      (character) => `_x${character.charCodeAt(0).toString(16).padStart(4, '0')}_`,
    )
    .replace(/[<>&]/g, (character) => ({ '<': '&lt;', '>': '&gt;' })[character] ?? '&amp;');

function cellXml(cell: Cell, address: string): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? `<c r="${address}"><v>${cell}</v></c>` : '';
  if (cell.length > MOST_CHARACTERS)
    throw new TableError(
      'LIMIT_EXCEEDED',
      `The cell ${address} would have ${cell.length} characters, and one in a workbook holds ${MOST_CHARACTERS}. Write CSV.`,
    );
  return cell === ''
    ? ''
    : `<c r="${address}" t="inlineStr"><is><t xml:space="preserve">${escaped(cell)}</t></is></c>`;
}

/** The list of sheets. A name has at most 31 characters, and none of those that a spreadsheet keeps for references. */
function workbookXml(sheet: string): string {
  const name =
    sheet
      .replace(/[\p{Cc}[\]:*?/\\]/gu, ' ')
      .slice(0, 31)
      .replace(/^[\s']+|[\s']+$/g, '') || 'Sheet';
  return `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets><sheet name="${escaped(name).replaceAll('"', '&quot;')}" sheetId="1" r:id="rId1"/></sheets></workbook>`;
}

export function openXlsx(sheetName: string): XlsxWriter {
  let ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  const start = (name: string): ZipDeflate => {
    const part = new ZipDeflate(name, { level: 1 });
    zip.add(part);
    return part;
  };
  const taken = (): Uint8Array => {
    const bytes = joinBytes(ready);
    ready = [];
    return bytes;
  };
  for (const [name, xml] of Object.entries({ ...FIXED_PARTS, 'xl/workbook.xml': workbookXml(sheetName) }))
    start(name).push(strToU8(DECLARATION + xml), true);
  const sheet = start('xl/worksheets/sheet1.xml');
  sheet.push(
    strToU8(
      `${DECLARATION}<worksheet xmlns="${MAIN}"><sheetFormatPr defaultColWidth="18" defaultRowHeight="15"/><sheetData>`,
    ),
  );
  let count = 0;
  return {
    add(rows) {
      if (count + rows.length > MOST_ROWS)
        throw new TableError(
          'LIMIT_EXCEEDED',
          `There are more rows than the ${MOST_ROWS} that a sheet holds. Write CSV.`,
        );
      const xml = rows.map((cells) => {
        count++;
        return `<row r="${count}">${cells.map((cell, j) => cellXml(cell, columnName(j) + count)).join('')}</row>`;
      });
      sheet.push(strToU8(xml.join('')));
      return taken();
    },
    finish() {
      sheet.push(strToU8('</sheetData></worksheet>'), true);
      zip.end();
      return taken();
    },
  };
}
