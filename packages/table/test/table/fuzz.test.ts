import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readMatrix, readTable, selectReadings, selectStandards, TableError } from '../../src/index.ts';
import { workbook } from '../workbook.ts';

const runs = { numRuns: 10 * fc.readConfigureGlobal().numRuns };
const number = fc
  .tuple(fc.integer({ min: -9_999_999, max: 9_999_999 }), fc.nat(6))
  .map(([digits, places]) => Number(`${digits}e-${places}`));

const dialect = fc.record({
  separator: fc.constantFrom(',', ';', '\t', ' ', '   ', ', '),
  decimal: fc.constantFrom('.', ','),
  grouped: fc.boolean(),
  quoted: fc.boolean(),
  minus: fc.constantFrom('-', '−'),
  end: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf8', 'utf16le'),
  mark: fc.constantFrom('', '\ufeff'),
  above: fc.constantFrom([], ['Run 17'], ['# a comment', ''], ['Photometer 2, run 17', 'Points: 18', '']),
  header: fc.constantFrom(undefined, ['x', 'y'], ['Dose', 'Density']),
  labelled: fc.boolean(),
});

function saved(points, d) {
  const spell = (value) => {
    const [whole, fraction] = String(value).split('.');
    const digits = d.grouped ? whole.replace(/\B(?=(\d{3})+$)/g, d.decimal === '.' ? ',' : '.') : whole;
    return digits.replace('-', d.minus) + (fraction ? d.decimal + fraction : '');
  };
  const line = (cells) =>
    cells.map((cell) => (d.quoted || cell.includes(d.separator[0]) ? `"${cell}"` : cell)).join(d.separator);
  const rows = [
    ...(d.header ? [['Name', ...d.header]] : []),
    ...points.map((point, i) => [`s${i}`, ...point.map(spell)]),
  ];
  return Buffer.from(
    d.mark + [...d.above, ...rows.map((cells) => line(cells.slice(d.labelled ? 0 : 1)))].join(d.end),
    d.encoding,
  );
}

test('a table in any dialect is read exactly, or its numbers are called ambiguous', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(number, number), { minLength: 3, maxLength: 9 }),
      dialect,
      async (points, d) => {
        // Where no number has a fraction, 1.234 for a thousand cannot be told from a decimal; that limit is documented.
        fc.pre(
          !(d.grouped && d.decimal === ',') ||
            points.flat().some((value) => /\.(?:\d{1,2}|\d{4,})$/.test(String(value))),
        );
        const read = await readTable(saved(points, d))
          .then((table) => selectStandards(table).points.map(({ x, y }) => [x, y]))
          .catch((error) => error);
        if (read.code !== 'AMBIGUOUS_NUMBER') expect(read).toEqual(points);
      },
    ),
    runs,
  );
});

const pieces = fc.constantFrom(
  '1',
  '0',
  '2.5',
  '1,234',
  ',',
  ';',
  '\t',
  ' ',
  '\n',
  '\n',
  '\r',
  '"',
  '#',
  '-',
  '?',
  'x',
  'y',
  'uy',
  'rep 1',
  '(',
  ')',
  '%',
  'e999',
  '±',
  'mg/L',
  '\0',
);
const book = workbook({
  S: [
    ['x', 'y'],
    [1, 2],
    [2, 3],
  ],
});
const files = fc.oneof(
  { weight: 6, arbitrary: fc.string({ unit: pieces, maxLength: 40, size: 'max' }) },
  fc.uint8Array({ maxLength: 60 }),
  fc.tuple(fc.nat(book.length - 1), fc.nat(255)).map(([at, byte]) => book.with(at, byte)),
);

test('any bytes give finite numbers or a coded error', async () => {
  await fc.assert(
    fc.asyncProperty(files, async (file) => {
      const readers = [
        readTable(file).then((table) =>
          selectStandards(table).points.flatMap(({ x, y, ux = 0, uy = 0 }) => [x, y, ux, uy]),
        ),
        readTable(file, { numericColumns: 1 }).then((table) =>
          table.rows.map(selectReadings(table, { quantity: 'response' }).valueAt),
        ),
        readMatrix(file).then(({ rows }) => rows.flat()),
      ];
      for (const { value, reason } of await Promise.allSettled(readers)) {
        if (value) expect(value.every(Number.isFinite)).toBe(true);
        else expect(reason).toBeInstanceOf(TableError);
      }
    }),
    { numRuns: 3 * runs.numRuns },
  );
});
