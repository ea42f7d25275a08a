import { expect, test } from 'vitest';
import { readTable, selectStandards } from '../../src/index.ts';

const select = async (text, choices) => selectStandards(await readTable(text), choices);

test.each([
  ['U(x) (k=2),u(y) (k=1)', 2, [0.3, 0.6]],
  ['U(x) (k=2),sd_y', 2, [0.3, 0.6]],
  ['U(x) (k=2),sd_y', undefined, [0.3, 0.6]],
  ['U(x) (k=3),y uncertainty', 2, [0.2, 0.3]],
  ['U(x),u(y)', 2, [0.3, 0.6]],
  ['u(x),u(y)', 2, [0.3, 0.3]],
  ['U(x) (95 %),y standard uncertainty', 2, [0.3, 0.6]],
  ['x error (2σ),sigma y', undefined, [0.3, 0.6]],
])('under the headers %s, k = %s gives %j', async (headers, k, expected) => {
  const { points, warnings } = await select(`x,y,${headers}\n1,2,0.6,0.6\n2,4,0.6,0.6\n3,6,0.6,0.6`, {
    k,
    ux: '3',
    uy: '4',
  });
  expect([points[0].ux, points[0].uy, warnings]).toEqual([...expected.map((u) => expect.closeTo(u, 14)), []]);
});

test.each([
  ['U(y)', 1],
  ['U', 1],
  ['u(y)', 0],
  ['Uncertainty', 0],
])('the header %s with no k gets %i warnings', async (header, count) => {
  const { remarks } = await select(`x,y,${header}\n1,2,0.6\n2,4,0.6\n3,6,0.6`, { uy: '3' });
  expect(remarks.filter(({ remedies }) => remedies[0]?.asks?.includes('k'))).toHaveLength(count);
});
