import { expect, test } from 'vitest';
import { readTable, selectStandards } from '../../src/index.ts';
import { workbook } from '../workbook.ts';

const select = async (file, options = {}) => selectStandards(await readTable(file, options), options);
const expected = [
  [1, 0.5],
  [2, 1.25],
  [3, 2],
];
const body = '1,0.5\n2,1.25\n3,2\n';

test.each([
  ['x,y,U(X),sd_y', {}, [0.1, 4]],
  ['h,B,u(h),u(B)', {}, [0.1, 4]],
  ['x,y,ux,u(y) [%]', {}, [0.1, 2]],
  ['x,y,a,b', { ux: '3', uy: 'B', k: 2 }, [0.05, 2]],
  ['x,y,ux,uy', { ux: 'none', uy: '1%' }, [undefined, 0.5]],
  ['x,y,a,b', { uy: '3.0' }, [undefined, 3]],
])('uncertainties under %s with %j', async (header, choices, [ux, uy]) => {
  expect((await select(`${header}\n2,50,0.1,4\n3,60,0.1,4`, choices)).points[0]).toMatchObject({
    x: 2,
    y: 50,
    ux,
    uy,
  });
});

const shownAsPercent = (value) => ({ xml: `<c r="@" s="1"><v>${value}</v></c>` });

test.each([
  ['CSV', 'x,y,uy\n5%,50,2%\n12.125%,60,1.5%'],
  [
    'a workbook',
    workbook({
      S: [
        ['x', 'y', 'u(y) (%)'],
        [shownAsPercent(0.05), 50, shownAsPercent(0.02)],
        [shownAsPercent(0.12125), 60, shownAsPercent(0.015)],
      ],
    }),
  ],
])('percentages in %s are read as shown', async (_, file) => {
  const { points, roles } = await select(file);
  expect([roles.x.unit, points[0].x, points[0].uy, points[1].x]).toEqual(['%', 5, 1, 12.125]);
});

test('a repeated uncertain stimulus is warned of', async () => {
  expect((await select('x,y\n1,2\n1,2.1\n2,4', { ux: '0.1' })).warnings).toEqual([
    expect.stringContaining('Rows 1 and 2'),
  ]);
});

test('replicates, samples, exclusions and skipped rows are all accounted for', async () => {
  const file =
    'name,run,conc,rep 1,rep 2,temp\na,A,1,10,11,20\nb,A,2,20,,20\nc,B,2,99,99,20\nd,A,3,,,20\n#e,A,4,40,41,20\nf,A,?,15,16,20\ng,A,5,50,51,20';
  const { points, samples, notes } = await select(file, { where: ['RUN=a'], exclude: ['g', 2] });
  expect(points.map(({ y, row, excluded }) => [y, row, excluded])).toEqual([
    [10, 1, false],
    [11, 1, false],
    [20, 2, true],
    [50, 6, true],
    [51, 6, true],
  ]);
  expect(samples).toEqual([{ label: 'f', readings: [15, 16], uncertainty: undefined }]);
  for (const text of [
    'line 6, commented out',
    'line 5, with no response',
    'empty, on line 3',
    'Skipped 1 rows',
    'numeric: column "temp"',
  ])
    expect(notes.join()).toContain(text);
});

test.each([
  ['AMBIGUOUS_COLUMNS', 'a,b,c\n1,2,3\n2,3,4', {}, 'which columns are the stimulus and the response'],
  ['AMBIGUOUS_COLUMNS', 'conc,abs540,abs600\n1,2,3\n2,3,4', {}, '"abs600"'],
  ['AMBIGUOUS_COLUMNS', 'x,area,signal\n1,2,3\n2,3,4', {}, 'could be the response'],
  ['UNKNOWN_COLUMN', `conc,area\n${body}`, { y: ['aera'] }, 'Did you mean "area"?'],
  ['NOT_A_NUMBER', '1,0.5l\n2,1\n3,2', {}, 'Line 1, column 2: "0.5l"'],
  ['NOT_A_NUMBER', `x,y\n${body}five,six\n4,5`, {}, 'Line 5'],
  ['NOT_A_NUMBER', `x,y\n${body}4O,5l`, {}, 'Line 5'],
  ['NOT_A_NUMBER', `x,y\n${body}x,y\n${body}`, {}, 'Line 5'],
  ['NOT_A_NUMBER', `x,y\n${body}4,1e999`, {}, 'too large'],
  ['NOT_A_NUMBER', `x,y\n${body}4,0x10`, {}, '0x10'],
  ['NOT_A_NUMBER', 'x;y\n1;0.5\n2;1,5\n3;2.5', {}, 'decimal mark'],
  ['NOT_A_NUMBER', 'Std conc,area\n1 mM,2\n2 mM,3', {}, '"1 mM"'],
  ['NOT_A_NUMBER', 'x,y,uy\n1,2,0.1\n2,3,\n3,4,0.1', {}, 'no uncertainty'],
  [
    'NOT_A_NUMBER',
    workbook({
      S: [
        ['x', 'y'],
        [1, 2],
        [{ xml: '<c r="@" t="e"><v>#REF!</v></c>' }, 3],
        [3, 4],
      ],
    }),
    {},
    '#REF!',
  ],
  [
    'NOT_A_NUMBER',
    workbook({
      S: [
        ['x', 'y'],
        [1, 2],
        [{ xml: '<c r="@"><f>A2+1</f><v></v></c>' }, 3],
        [3, 4],
      ],
    }),
    {},
    'UNCALCULATED',
  ],
  ['AMBIGUOUS_NUMBER', 'x;y\n1;0.5\n2;1,682\n3;2.5', {}, '1,682'],
  ['MALFORMED_ROW', 'x,y\n1,0,5\n2,1,25', {}, 'Line 2 has 3 cells'],
  ['MALFORMED_ROW', 'part,x,y\n"a,1,0.5\nbore 1/4",2,1\nc,3,2', {}, 'Line 2: a quote'],
  ['MALFORMED_ROW', 'x y\n1 2\n  3\n4 5', {}, 'Write -'],
  ['INVALID_OPTION', 'x,y (V),uy (mV)\n1,2,3\n2,3,4', {}, 'one unit'],
  ['INVALID_OPTION', 'x,y,U(y) (expanded)\n1,2,3\n2,3,4', {}, 'an expanded uncertainty'],
  ['INVALID_OPTION', `x,y\n${body}`, { uy: '2' }, 'decimal point'],
  ['INVALID_OPTION', `x,y\n${body}`, { exclude: [4] }, 'Cannot exclude'],
  ['NO_DATA', 'x,y\n', {}, 'header but no data'],
  ['NO_DATA', 'x,y\n,1\n,2', {}, 'have no amounts'],
  ['NO_DATA', 'x,y\n,1\n2,\n,3', {}, 'No row has both'],
  ['UNKNOWN_SHEET', workbook({ A: expected, B: expected }), {}, 'Several sheets'],
  ['UNREADABLE_FILE', workbook({ A: expected }).subarray(0, 300), {}, 'cannot be read'],
  ['LIMIT_EXCEEDED', workbook({ A: [[{ xml: '<c r="XFD1048576"><v>1</v></c>' }]] }), {}, 'limit'],
])('refusal %# is %s', async (code, file, choices, text) => {
  await expect(select(file, choices)).rejects.toMatchObject({ code, message: expect.stringContaining(text) });
});

test('shared errors keep their signs, and their columns take no other role', async () => {
  const table = await readTable('t,r,u(x)\n-10,96,0.1\n0,100,0\n20,108,-0.2');
  const { points, roles, notes } = selectStandards(table, { sharedUx: ['u(x)', '10%'], sharedUy: ['0.5'] });
  expect(points.map(({ shared }) => shared)).toEqual([
    [0.1, -1, 0.5],
    [0, 0, 0.5],
    [-0.2, 2, 0.5],
  ]);
  expect([roles.ux, notes]).toEqual([undefined, []]);
  expect(selectStandards(table, { ux: '0.02', x: 't', y: ['r'] }).remarks.at(-1).remedies[0].method).toEqual({
    ux: 'none',
    'shared-ux': ['0.02'],
  });
});

test("a sample's percentage is taken of all its readings, and u may name a column that only samples fill", async () => {
  const table = await readTable('x,y1,y2,u\n1,1,1,\n2,2,2,\n,1,7,0.3\n,7,1,0.3');
  const uncertainties = (u) =>
    selectStandards(table, { u, uy: u === 'u' ? undefined : 'none' }).samples.map(
      ({ uncertainty }) => uncertainty,
    );
  expect([uncertainties('10%'), uncertainties('u')]).toEqual([
    [expect.closeTo(0.5, 14), expect.closeTo(0.5, 14)],
    [0.3, 0.3],
  ]);
});

test.each([
  ['3', 1],
  ['2-3', 1],
  ['6', 0],
])('excluding %s, where labels are numbers from 0, gets %i warnings', async (entry, count) => {
  const table = await readTable('id,x,y\n0,0,0\n1,1,1\n2,2,2\n3,3,3.6\n4,4,4\n5,5,5');
  expect(selectStandards(table, { exclude: [entry] }).warnings).toHaveLength(count);
});
