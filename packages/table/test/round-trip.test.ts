import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  readMatrix,
  readReadingList,
  readTable,
  selectReadings,
  selectStandards,
  streamTable,
  TableError,
} from '../src/index.ts';
import { dialects, fileOf, isAmbiguous, labels, linesOf, numbers, tableLines } from './dialects.ts';

const { numRuns, seed } = fc.readConfigureGlobal();
const counts = fc.integer({ min: 3, max: 12 });
const plain = (label) => String(label).replaceAll('"', "'");

/**
 * Every table must come back whole or be refused, and 99 % of those that can mean only one thing must come back.
 * `read` gives what it found, and `expected` is what was written.
 */
async function expectRoundTrips(cases, read) {
  const refused = [];
  let plainCases = 0;
  for (const each of fc.sample(cases, { numRuns: 5 * numRuns, seed })) {
    const found = await read(each).catch((error) => error);
    const text = each.lines.join('\n');
    if (!each.ambiguous) plainCases++;
    if (!(found instanceof TableError))
      expect(found, `${JSON.stringify(each.dialect)}\n${text}`).toEqual(each.expected);
    else if (!each.ambiguous) refused.push(`${found.message}\n${JSON.stringify(each.dialect)}\n${text}`);
  }
  if (process.env.POLYCAL_RUNS)
    console.info(`${refused.length} of ${plainCases} unambiguous tables were refused.`);
  expect(refused.length, refused.slice(0, 3).join('\n\n')).toBeLessThanOrEqual(plainCases / 100);
}

/** Tables of a column of labels, or none, and these columns of numbers, each given as its possible names and its unit. */
const tablesOf = (quantities, labelled = fc.boolean()) =>
  counts
    .chain((count) =>
      fc.record({
        dialect: dialects,
        labelled,
        label: fc.record({
          name: fc.constantFrom('Sample', 'Name', 'Sample name', 'Probe'),
          cells: labels(count),
        }),
        values: fc.tuple(
          ...quantities.map(([names, unit]) =>
            fc.record({ name: fc.constantFrom(...names), unit: fc.constant(unit), cells: numbers(count) }),
          ),
        ),
      }),
    )
    // Between spaces, and with no header below it, `Run 17` is a row like any other.
    .filter(
      ({ dialect: { headed, separator, title } }) => headed || separator[0] !== ' ' || title[0] !== 'Run 17',
    )
    .map(({ dialect, labelled, label, values }) => {
      const columns = labelled ? [label, ...values] : values;
      const expected = label.cells.map((name, i) => [
        labelled ? plain(name) : '',
        ...values.map(({ cells }) => Number(cells[i])),
      ]);
      return {
        dialect,
        lines: tableLines(columns, dialect),
        ambiguous: isAmbiguous(columns, dialect),
        expected,
      };
    });

const STIMULI = [['conc', 'x', 'Dose', 'Std. Conc.'], 'mg/L'];
const RESPONSES = [['area', 'Peak area', 'Density', 'Messwert', 'OD450'], 'mV'];

test('standards', () =>
  expectRoundTrips(tablesOf([STIMULI, RESPONSES]), async ({ lines, dialect }) =>
    selectStandards(await readTable(fileOf(lines, dialect))).points.map(({ label, x, y }) => [
      plain(label),
      x,
      y,
    ]),
  ));

test('readings', () =>
  expectRoundTrips(tablesOf([RESPONSES]), async ({ lines, dialect }) => {
    const chunks = (async function* () {
      yield fileOf(lines, dialect);
    })();
    const table = await streamTable(chunks, { numericColumns: 1 });
    const { valueAt, column } = selectReadings(table, { quantity: 'response' });
    const found = [];
    for await (const batch of table.batches)
      found.push(...batch.map((row) => [column.index > 0 ? plain(row.cells[0]) : '', valueAt(row)]));
    return found;
  }));

test('amounts', () =>
  expectRoundTrips(tablesOf([STIMULI], fc.constant(true)), async ({ lines, dialect, expected }) => {
    const amounts = await readTable(fileOf(lines, dialect), { numericColumns: 1 });
    const spelt = (name) => (lines.some((line) => line.includes("4'")) ? name : name.replaceAll("'", '"'));
    const readings = linesOf(
      [['Name', 'Area'], ...expected.map(([name], i) => [spelt(name), `${i * i + 0.5}`])],
      { separator: '\t', decimal: '.', quoted: 'text' },
    );
    const table = await readTable(readings.join('\n'), { numericColumns: 1 });
    return selectStandards(table, { amounts }).points.map(({ label, x }) => [plain(label), x]);
  }));

test('a list of typed readings', () =>
  expectRoundTrips(tablesOf([RESPONSES]), async ({ lines, dialect, expected }) => {
    const listed = readReadingList(lines.join(dialect.end), {
      quantity: 'response',
      decimal: dialect.decimal,
    });
    expect(listed).toHaveLength(lines.length);
    const rows = listed.slice(-expected.length);
    // The page refuses, line by line, whatever is no number.
    const unread = rows.find(({ problem, reading }) => problem || Number.isNaN(Number(reading)));
    if (unread) throw new TableError('NOT_A_NUMBER', unread.problem ?? unread.reading);
    return rows.map(({ label, reading }, i) => [expected[i][0] && plain(label), Number(reading)]);
  }));

const matrices = fc
  .integer({ min: 2, max: 6 })
  .chain((size) => fc.tuple(dialects, labels(size), numbers(size * size), fc.boolean()))
  .map(([dialect, names, entries, labelled]) => {
    const rows = names.map((_, i) => entries.slice(i * names.length, (i + 1) * names.length));
    const cells = labelled ? [['', ...names], ...rows.map((row, i) => [names[i], ...row])] : rows;
    return {
      dialect,
      lines: linesOf(cells, dialect),
      ambiguous: isAmbiguous([{ cells: entries }], { ...dialect, headed: true }),
      expected: { rows: rows.map((row) => row.map(Number)), labels: labelled ? names.map(plain) : undefined },
    };
  });

test('matrices', () =>
  expectRoundTrips(matrices, async ({ lines, dialect }) => {
    const { rows, labels } = await readMatrix(fileOf(lines, dialect));
    return { rows, labels: labels?.map(plain) };
  }));

const plateIn = ({ decimal }) => ';1;2;3;4\nA;0.1;0.2;0.3;0.4\nB;0.5;0.6;0.7;0.8\n'.replaceAll('.', decimal);

const layouts = fc
  .tuple(dialects, numbers(4), labels(4))
  .filter(([, , names]) => names.every((name) => /^\p{L}/u.test(name)))
  .map(([dialect, stimuli, names]) => ({
    dialect,
    lines: linesOf(
      [
        ['', '1', '2', '3', '4'],
        ['A', ...stimuli],
        ['B', ...names],
      ],
      dialect,
    ),
    ambiguous: isAmbiguous([{ cells: stimuli }], { ...dialect, headed: true, separator: ';' }),
    expected: [...stimuli.map(Number), ...names.map(plain)],
  }));

test('the layouts of plates', () =>
  expectRoundTrips(layouts, async ({ lines, dialect }) => {
    const { points, samples } = selectStandards(
      await readTable(plateIn(dialect), { layout: fileOf(lines, dialect) }),
    );
    return [...points.map(({ x }) => x), ...samples.map(({ label }) => plain(label))];
  }));
