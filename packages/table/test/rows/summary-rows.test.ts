import { expect, test } from 'vitest';
import { select } from '../select.ts';

const BODY = 'id,conc,area\nS1,1,2.1\nS2,3,6.3\nS3,7,13.8\nS4,12,24.4\n';

test.each([
  'Total',
  'TOTAL:',
  'Sum',
  'Summe',
  'Gesamt',
  'Somme',
  'Totale',
  'Suma',
  'Totaal',
  'Mean',
  'Average',
  'Mittelwert',
  'Moyenne',
  'Gemiddelde',
  'Promedio',
  'Média',
  'SD',
  'Std. Dev.',
  'Standardabweichung',
  'Écart-type',
  '%RSD',
])('a row labelled %s is skipped, with a note', async (label) => {
  const { points, samples, notes } = await select(`${BODY}${label},5.75,11.65`);
  expect([points.length, samples.length]).toEqual([4, 0]);
  expect(notes.join()).toContain('Skipped line 6');
});

test('a label may stand in the column of the stimulus', async () => {
  const { points, samples } = await select('conc,area\n1,2.1\n3,6.3\n7,13.8\nMean,7.4');
  expect([points.length, samples.length]).toEqual([3, 0]);
});

test.each([',23,46.6', ',,46.6'])('the unlabelled sum %s is skipped', async (row) => {
  const { points, samples } = await select(BODY + row);
  expect([points.length, samples.length]).toEqual([4, 0]);
});

test.each([
  ['a top level that is the sum of the others', 'x,y\n0,0\n5,10\n10,20\n15,30', 4],
  ['a table of nothing but means', 'id,x,y\nMean 1,1,2.1\nMean 2,2,3.9\nMean 3,4,8.3', 3],
  ['a label that only holds such a word', `${BODY}Summer,20,40.1`, 5],
])('%s is fitted', async (_, file, count) => {
  expect((await select(file)).points).toHaveLength(count);
});

test.each([
  ['R1', 'R2', 'R3'],
  ['SD-1', 'SD-2', 'SD-3'],
  ['CV 1', 'SEM 2', 'R2'],
])('samples named %s, %s and %s are kept', async (...labels) => {
  const { samples } = await select(BODY + labels.map((label, i) => `${label},,${5 + 4 * i * i}`).join('\n'));
  expect(samples.map(({ label }) => label)).toEqual(labels);
});

test.each(['R²,,0.999', 'R^2,,0.999', 'Slope,,2.03\nR2,,0.999', 'Mean 1,,11.65\nSD 1,,9.7'])(
  '%j is no sample',
  async (rows) => {
    expect((await select(BODY + rows)).samples).toEqual([]);
  },
);
