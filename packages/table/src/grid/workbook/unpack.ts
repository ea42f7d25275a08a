import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { requireWithin } from '../../contract/limits.ts';
import { withPercentagesStyled } from './ods-percentages.ts';

/** The cells with content in a part of an xlsx archive, whatever prefix its tags have. */
function cellsInXlsx(xml: string): number {
  let count = 0;
  for (const _ of xml.matchAll(/<\/(?:\w+:)?c>/g)) count++;
  return count;
}

/** The same for ods, where one tag can stand for any number of cells and rows. */
function cellsInOds(xml: string): number {
  let count = 0;
  let rows = 1;
  for (const [tag, kind] of xml.matchAll(/<(?:\w+:)?(?:covered-)?table-(row|cell)\b[^<>]*>/g)) {
    const repeated = Number(tag.match(/number-(?:rows|columns)-repeated\s*=\s*["'](\d+)/)?.[1] ?? 1);
    if (kind === 'row') rows = repeated;
    else if (!tag.endsWith('/>') || tag.includes('value')) count += rows * repeated;
  }
  return count;
}

/** Some programs leave out the list of an archive's parts, without which SheetJS reads nothing. */
function listOfParts(names: readonly string[]): ReturnType<typeof strToU8> {
  const kinds = {
    'xl/workbook.xml': 'sheet.main',
    'xl/styles.xml': 'styles',
    'xl/sharedStrings.xml': 'sharedStrings',
  };
  const overrides = Object.entries(kinds)
    .filter(([name]) => names.includes(name))
    .map(
      ([name, kind]) =>
        `<Override PartName="/${name}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
    );
  return strToU8(
    `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${overrides.join('')}</Types>`,
  );
}

/** Nor does it read a list of sheets that does not declare its namespace. */
function withNamespace(part: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const xml = strFromU8(part);
  const declared = '<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  return /\bxmlns\s*=/.test(xml) ? part : strToU8(xml.replace(/<workbook\b/, declared));
}

/** SheetJS makes a cell for every address that a hyperlink covers, which may be the whole sheet. No link is needed. */
const withoutHyperlinks = (xml: string): string => xml.replace(/<(?:\w+:)?hyperlink\s[^<>]*>/g, '');

/**
 * SheetJS sets no limit on unpacking, so an archive's own XML is measured first, and packed again without
 * compression. No cell's value is changed.
 */
export function unpacked(archive: Uint8Array): { bytes: Uint8Array; xlsx: boolean } {
  let size = 0;
  const parts = unzipSync(archive, {
    filter({ name, originalSize, size: packed }) {
      if (!/\.(?:xml|rels)$|^mimetype$/i.test(name)) return false;
      size += Math.max(originalSize, packed);
      requireWithin(size, 'workbookBytes', 'bytes once unpacked');
      return true;
    },
  });
  const xlsx = Object.keys(parts).some((name) => /workbook\d*\.xml$/i.test(name));
  if (!xlsx && !parts['content.xml']) throw new Error('it is an archive, but not an xlsx or ods workbook');
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    cells += (xlsx ? cellsInXlsx : cellsInOds)(xml);
    requireWithin(cells, 'workbookCells', 'cells');
    const mended = xlsx ? withoutHyperlinks(xml) : name === 'content.xml' ? withPercentagesStyled(xml) : xml;
    if (mended !== xml) parts[name] = strToU8(mended);
  }
  if (xlsx) parts['[Content_Types].xml'] ??= listOfParts(Object.keys(parts));
  if (parts['xl/workbook.xml']) parts['xl/workbook.xml'] = withNamespace(parts['xl/workbook.xml']);
  return { bytes: zipSync(parts, { level: 0 }), xlsx };
}
