import { expect, test } from 'vitest';
import { readTable, selectStandards } from '../../src/index.ts';

const select = async (file, options = {}) => selectStandards(await readTable(file, options), options);

test.each([
  ['x;y\n1;1.234,5\n2;2.000\n3;−3 000,25', [1234.5, 2000, -3000.25]],
  ['x\ty\n1\t1,234.5\n2\t2,000\n3\t1’000’000', [1234.5, 2000, 1e6]],
  ['x;y\n0,5;1,234\n2;2,345\n3;3,456', [1.234, 2.345, 3.456]],
  ['x,y\n1,1.234\n2,2.345\n3,3.456', [1.234, 2.345, 3.456]],
])('thousands and decimals are told apart in %j', async (file, ys) => {
  expect((await select(file)).points.map(({ y }) => y)).toEqual(ys);
});

test('what could be read either way is refused, until the flag settles it', async () => {
  const file = 'x;y\n1;1,234\n2;2,345';
  await expect(select(file)).rejects.toMatchObject({
    code: 'AMBIGUOUS_NUMBER',
    line: 2,
    remedies: [{ method: { decimal: 'point' } }, { method: { decimal: 'comma' } }],
  });
  expect([
    (await select(file, { decimal: ',' })).points[0].y,
    (await select(file, { decimal: '.' })).points[0].y,
  ]).toEqual([1.234, 1234]);
});
