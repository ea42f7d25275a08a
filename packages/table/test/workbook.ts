import { strToU8, zipSync } from 'fflate';

const cellXml = (cell, at) =>
  typeof cell === 'number'
    ? `<c r="${at}"><v>${cell}</v></c>`
    : cell.xml
      ? cell.xml.replace('@', at)
      : `<c r="${at}" t="inlineStr"><is><t>${cell}</t></is></c>`;

/** The bytes of a minimal workbook with these sheets. A cell is a number, text, or `{ xml }` with @ for its address. */
export function workbook(sheets) {
  const names = Object.keys(sheets);
  const relation = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="10"/></cellXfs></styleSheet>',
    'xl/workbook.xml': `<workbook xmlns:r="${relation}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="s${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => `<Relationship Id="s${i}" Type="${relation}/worksheet" Target="worksheets/sheet${i}.xml"/>`).join('')}</Relationships>`,
  };
  for (const [k, name] of names.entries()) {
    const rows = sheets[name].map(
      (cells, i) =>
        `<row r="${i + 1}">${cells.map((cell, j) => cellXml(cell, `${'ABCDEFGH'[j]}${i + 1}`)).join('')}</row>`,
    );
    parts[`xl/worksheets/sheet${k}.xml`] = `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`;
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
