import { describe, expect, test } from 'vitest';
import { readTable, selectStandards } from '../../src/index.ts';
import { workbook } from '../workbook.ts';

const select = async (file, options = {}) => selectStandards(await readTable(file, options), options);
const pairs = ({ points }) => points.map(({ x, y }) => [x, y]);
const expected = [
  [1, 0.5],
  [2, 1.25],
  [3, 2],
];
const body = '1,0.5\n2,1.25\n3,2\n';

describe('the same three points', () => {
  test.each([
    ['a name fixes one role, and the other follows', 'area,level\n0.5,1\n1.25,2\n2,3'],
    ['a word of a name is enough', 'Peak Area,Std. Conc.\n0.5,1\n1.25,2\n2,3'],
    ['a commented header', '# run 4\n# y x\n0.5 1\n1.25 2\n2 3'],
    ['a column of row numbers', '#,a,b\n7,1,0.5\n8,2,1.25\n9,3,2'],
    ['an unnamed index', ',x,y\n0,1,0.5\n1,2,1.25\n2,3,2'],
    ['a number for a name', 'conc,540\n1,0.5\n2,1.25\n3,2'],
    ['settings that look like data', 'Range,0,40\nGain,1,2\nlabel,x,y\na,1,0.5\nb,2,1.25\nc,3,2'],
    ['more settings than data', `${'Setting,12\n'.repeat(30)}\ndose,density\n${body}`],
    ['a title and no header', `Run of 3 May\n${body}`],
    ['a footer', `x,y\n${body}End of data\n`],
    ['a units row of dashes', `x,y\n-,-\n${body}`],
    ['a stray quote', 'part,x,y\nbore 1/4",1,0.5\nbore 1/2",2,1.25\n"a, ""b""",3,2'],
    ['a line break in a cell', '"Conc\n(mg/L)",y,note\n1,0.5,"two\nlines"\n2,1.25,\n3,2,'],
    ['padded quotes', 'x , y\n "1" , " 0.5" \n"2","1.25"\n3,2'],
    ['quoted decimal commas', 'x,y\n1,"0,5"\n2,"1,25"\n3,2'],
    ['decimal commas between spaces', '1,0 0,5\n2,0 1,25\n3,0 2,0'],
    ['decimal commas between tabs', '1\t0,5\n2\t1,25\n3\t2'],
    [
      'aligned names with spaces',
      'Sample   Conc (mg/L)  Peak area\nstd 1    1            0.5\nstd 2    2            1.25\nstd 3    3            2',
    ],
    ['units after single spaces', 'h [cm] B (mT)\n1 0.5\n2 1.25\n3 2'],
    ['labels with a hash', 'std,x,y\n#1,1,0.5\n#2,2,1.25\n# a comment\n#3,3,2'],
    ['time stamps', 'when,x,y\n1 Jan 2024 10:00,1,0.5\n1 Jan 2024 10:05,2,1.25\n1 Jan 2024 10:10,3,2'],
    ['UTF-16 with no mark', Buffer.from(`x,y\n${body}`, 'utf16le').swap16()],
    [
      'a sheet after notes',
      workbook({
        Notes: [['see next']],
        Data: [
          ['x', 'y'],
          [1, '0,5'],
          [2, 1.25],
          [3, 2],
        ],
      }),
    ],
  ])('%s', async (_, file) => {
    expect(pairs(await select(file))).toEqual(expected);
  });
});

test('units are kept, from headers, a units row and Windows-1252', async () => {
  const unitsOf = async (file) =>
    (await readTable(file)).columns.map(({ name, unit }) => `${name}|${unit ?? ''}`);
  expect(await unitsOf('h [cm],B(mT),u(B),c / mM\n1,2,3,4')).toEqual(['h|cm', 'B|mT', 'u(B)|', 'c|mM']);
  expect(await unitsOf(`dose,density\ncGy,[-]\n${body}`)).toEqual(['dose|cGy', 'density|']);
  expect(await unitsOf(Buffer.from(`x (\x89),y (\xb5V)\n${body}`, 'latin1'))).toEqual(['x|‰', 'y|µV']);
});
