import { expect, test } from 'vitest';
import { select } from '../select.ts';

const withResponse = (cell) => `x,y\n1,2.1\n2,${cell}\n3,6.2\n4,7.9`;

test.each(['NA', 'n.a.', 'NaN', 'n.d.', 'N/F', '#N/A', 'Undetermined', 'OVRFLW', '<LOD', '< LOQ', 'No Ct'])(
  '%s is a missing reading, with a note',
  async (word) => {
    const { pairs, notes } = await select(withResponse(word));
    expect(pairs.map(([x]) => x)).toEqual([1, 3, 4]);
    expect(notes.join()).toContain('line 3');
  },
);

test('a typo is an error, unless its row is excluded', async () => {
  await expect(select(withResponse('0.48l'))).rejects.toThrow('Line 3, column "y": "0.48l"');
  const { points } = await select(withResponse('0.48l'), { exclude: [2] });
  expect(points.filter(({ excluded }) => !excluded).map(({ x }) => x)).toEqual([1, 3, 4]);
});

const ONCE = 'x,y\n1,2.1\n,2.0\n5,9.9\n,10.2\n9,18.1\n,17.8';

test('a stimulus written once for its replicates is warned of, and can be filled down', async () => {
  expect((await select(ONCE)).remarks).toMatchObject([
    { kind: 'warning', remedies: [{ method: { 'fill-down': [expect.any(String)] } }] },
  ]);
  const { pairs, samples, warnings } = await select(ONCE, { fillDown: ['x'] });
  expect(pairs.map(([x]) => x)).toEqual([1, 1, 5, 5, 9, 9]);
  expect([samples, warnings]).toEqual([[], []]);
});

test('samples that stand between standards, and do not read like them, are no such replicates', async () => {
  expect((await select('x,y\n1,2.1\n,14\n5,9.9\n,3.3\n9,18.1\n,7')).warnings).toEqual([]);
});

const ANALYTES = 'kind,x,y\nA,1,2\nB,2,4\nC,3,6\nA|B,4,8\nA,5,10\nB,6,12';

test.each([
  ['kind=A|C', [1, 3, 5]],
  ['kind!=A', [2, 3, 4, 6]],
  ['kind!=A|C', [2, 4, 6]],
  ['kind=A|B', [4]],
])('the condition %s', async (condition, xs) => {
  expect((await select(ANALYTES, { where: [condition] })).pairs.map(([x]) => x)).toEqual(xs);
});
