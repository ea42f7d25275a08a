import { expect, test } from 'vitest';
import { readMatrix } from '../../src/index.ts';

test.each([
  ['4,1\n1,9', undefined],
  ['Covariance\n4 1\n1 9\n', undefined],
  ['a;b\n4,0;1\n1;9', ['a', 'b']],
  [',a,b\na,4,1\nb,1,9', ['a', 'b']],
  ['a,4,1\nb,1,9', ['a', 'b']],
  [',0,1\n0,4,1\n1,1,9', ['0', '1']],
  ['0,1\n4,1\n1,9', ['0', '1']],
])('the matrix %j is read', async (file, labels) => {
  expect(await readMatrix(file)).toEqual({
    rows: [
      [4, 1],
      [1, 9],
    ],
    labels,
  });
});

test.each([
  '4,1,2\n1,9,3',
  '4,1\n1,9\n5,5',
  '4\n1,9',
  ',a,b\na,4,1\nb,1,9\nTotal,5,10',
  ',b,a\na,1,4\nb,9,1',
])('the matrix %j is refused', async (file) => {
  await expect(readMatrix(file)).rejects.toMatchObject({ code: 'MALFORMED_ROW' });
});
