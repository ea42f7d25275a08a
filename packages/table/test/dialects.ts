// Known tables, written in every dialect with awkward labels, headers, titles, units and footers.
import fc from 'fast-check';

const STEMS = [
  'Tank',
  'Sample',
  'Std',
  'River water',
  'lot 7, vial',
  'Müller',
  'pH',
  'a;b',
  'x|y',
  '1,2-DCE',
];
const SINGLES = [
  'Freezer -18',
  'A1',
  'S-01',
  'bore 1/4"',
  'Std 10 uM',
  '1a',
  'Pond 2.5',
  'Day 3 (am)',
  '2031-02-03',
];

/** Labels that all differ: one name numbered in turn, or a mixture. */
export const labels = (count) =>
  fc.oneof(
    fc.constantFrom(...STEMS).map((stem) => Array.from({ length: count }, (_, i) => `${stem} ${i + 1}`)),
    fc.uniqueArray(
      fc.oneof(
        fc.constantFrom(...SINGLES),
        fc.tuple(fc.constantFrom(...STEMS), fc.integer({ min: 1, max: 999 })).map((parts) => parts.join(' ')),
      ),
      { minLength: count, maxLength: count },
    ),
  );

/** A column of numbers as text with a decimal point, all to the same places. */
export const numbers = (count) =>
  fc
    .tuple(
      fc.uniqueArray(fc.integer({ min: 1, max: 99_999 }), { minLength: count, maxLength: count }),
      fc.constantFrom(0, 0, 1, 2, 3, 4),
      fc.constantFrom(1, 1, 1, -1),
    )
    .map(([digits, places, sign]) => digits.map((each) => ((sign * each) / 10 ** places).toFixed(places)));

export const dialects = fc.record({
  separator: fc.constantFrom(',', ',', ', ', ';', '\t', '|', ' ', '   '),
  decimal: fc.constantFrom('.', ','),
  quoted: fc.constantFrom('where needed', 'where needed', 'text', 'all'),
  end: fc.constantFrom('\n', '\r\n'),
  encoding: fc.constantFrom('utf8', 'utf8', 'utf16le'),
  title: fc.constantFrom(
    [],
    [],
    ['Run 17'],
    ['# a comment', ''],
    ['Photometer 2, run 17', 'Points: 18', ''],
    ['Results of the morning run'],
    ['Operator: AB; shift 2', ''],
  ),
  footer: fc.constantFrom(
    [],
    [],
    ['End of data'],
    ['', 'Measured on 3 May by the day shift'],
    ['', 'Note: lamp replaced'],
  ),
  headed: fc.constantFrom(true, true, true, false),
  units: fc.constantFrom('none', 'none', 'in the header', 'in a row'),
});

const isNumber = (cell) => /^-?[\d.]+$/.test(cell);

/** The text of some rows. Numbers are text with a decimal point. */
export function linesOf(rows, { separator, decimal, quoted }) {
  const mark = separator.trim() || (separator === '\t' ? '\t' : ' ');
  const spell = (given) => {
    const cell = isNumber(given) ? given.replace('.', decimal) : given;
    const needs = (separator !== '   ' && cell.includes(mark)) || (cell === '' && mark === ' ');
    const wants = quoted === 'all' || (quoted === 'text' && !isNumber(given));
    // Between spaces there is no way to write a quotation mark inside quotes.
    const inner = mark === ' ' ? cell.replaceAll('"', "'") : cell.replaceAll('"', '""');
    return needs || wants ? `"${inner}"` : cell;
  };
  return rows.map((cells) => cells.map(spell).join(separator));
}

/** The lines of a table whose `columns` are each `{ name, unit, cells }`. */
export function tableLines(columns, dialect) {
  const { headed, units } = dialect;
  const names = columns.map(({ name, unit }) =>
    units === 'in the header' && unit ? `${name} (${unit})` : name,
  );
  const head = [
    ...(headed ? [names] : []),
    ...(headed && units === 'in a row' ? [columns.map(({ unit = '' }) => unit)] : []),
  ];
  const body = columns[0].cells.map((_, i) => columns.map(({ cells }) => cells[i]));
  return linesOf([...head, ...body], dialect);
}

export function fileOf(lines, { title, footer, end, encoding }) {
  const text = [...title, ...lines, ...footer].join(end) + end;
  return Buffer.from(encoding === 'utf8' ? text : `\ufeff${text}`, encoding);
}

/**
 * Whether the text of a table could as well be another table. Three decimals may be thousands, unless they follow a
 * point outside a file of semicolons. With no header, a lone number's comma may part it, or belong to it.
 */
export function isAmbiguous(columns, { separator, decimal, headed }) {
  const values = columns.filter(({ cells }) => cells.every(isNumber));
  const mayBeThousands = values.some(({ cells }) =>
    cells.every((cell) => /^-?[1-9]\d{0,2}\.\d{3}$/.test(cell)),
  );
  if (mayBeThousands && (decimal === ',' || separator === ';')) return true;
  const hasDecimals = values[0].cells[0].includes('.');
  const hasComma = hasDecimals
    ? decimal === ',' && (separator[0] === ' ' || columns.length === 1)
    : separator === ',';
  return !headed && values.length === 1 && hasComma;
}
