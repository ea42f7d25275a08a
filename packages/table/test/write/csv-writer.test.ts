import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CsvWriter, csvLine } from '../../src/index.ts';

function written(rows, options = {}) {
  const csv = new CsvWriter(options);
  for (const row of rows) {
    for (const cell of row) csv.add(cell);
    csv.endLine();
  }
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(csv.take());
}

function expectAsString(numbers) {
  const lines = written(numbers.map((value) => [value])).split('\n');
  expect(numbers.filter((value, i) => lines[i] !== String(value))).toEqual([]);
}

/** A double and the three on each side of it. */
function around(value) {
  const [bits] = new BigInt64Array(Float64Array.of(value).buffer);
  return [...new Float64Array(BigInt64Array.from([-3n, -2n, -1n, 0n, 1n, 2n, 3n], (k) => bits + k).buffer)];
}

test('numbers with any bits are written as String writes them', () => {
  const bits = fc.noBias(fc.uint32Array({ minLength: 2000, maxLength: 2000 }));
  fc.assert(
    fc.property(bits, (words) => expectAsString([...new Float64Array(words.buffer)].filter(Number.isFinite))),
  );
});

test('so are short decimals and their neighbours, where the choice of digits is closest', () => {
  const decimal = fc
    .tuple(
      fc.noBias(fc.bigInt(10n ** 16n, 10n ** 17n)),
      fc.integer({ min: 1, max: 17 }),
      fc.integer({ min: -30, max: 20 }),
    )
    .map(([digits, count, power]) => Number(`0.${String(digits).slice(0, count)}e${power}`));
  fc.assert(
    fc.property(fc.array(decimal, { minLength: 200 }), (values) => expectAsString(values.flatMap(around))),
  );
});

test('so are powers of two and of ten, ties, and the ends of the doubles', () => {
  const powers = Array.from({ length: 2000 }, (_, k) => [
    2 ** (k - 1000),
    Number(`1e${(k % 600) - 300}`),
  ]).flat();
  const ties = Array.from({ length: 4000 }, (_, k) => [
    2 ** 49 + k / 8,
    2 ** 54 + 4 * k,
    (2 * k + 1) / 2 ** 22,
  ]).flat();
  expectAsString([...powers.flatMap(around), ...ties, ...ties.map((value) => -value)]);
  expectAsString([
    0,
    -0,
    Number.MIN_VALUE,
    Number.MAX_VALUE,
    -Number.MAX_VALUE,
    0.1 + 0.2,
    1.2e-7,
    1.2e-6,
    123456e3,
  ]);
});

test('any rows in any dialect are the lines of csvLine', () => {
  const risky = fc.string({ unit: fc.constantFrom(...'=+-@ ,;."\t\r\n12aµ') });
  const cell = fc.oneof(risky, fc.string({ unit: 'grapheme' }), fc.double(), fc.float().map(String));
  const dialect = fc.record({
    separator: fc.constantFrom(',', ';', '\t'),
    decimal: fc.constantFrom('.', ','),
  });
  fc.assert(
    fc.property(fc.array(fc.array(cell)), dialect, (rows, options) => {
      expect(written(rows, options)).toBe(rows.map((row) => `${csvLine(row, options)}\n`).join(''));
    }),
  );
});

test('bytes that were taken are not written over', () => {
  const csv = new CsvWriter();
  csv.add('µ'.repeat(5000));
  const first = csv.take();
  csv.add(1.5);
  expect([first, csv.take()].map((bytes) => new TextDecoder().decode(bytes))).toEqual([
    'µ'.repeat(5000),
    ',1.5',
  ]);
});
