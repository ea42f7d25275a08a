import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { calibrate, tryCalibrate } from '../../src/index.ts';

const file = (text) => ({ name: 'f.csv', bytes: new TextEncoder().encode(text) });
const matrix = (side, u, top = side) =>
  file(`,${top}\n${side.map((label, i) => `${label},${u.map((v, j) => (i === j ? v * v : 0))}`).join('\n')}`);
const single = file('sample,x,y\nS1,1,1\nS2,2,2.1\nS3,3,2.9\nS4,4,4');
const twice = file('sample,x,y1,y2\nS1,1,1,1.1\nS2,2,2.1,2\nS3,3,2.9,3');

test.each([
  ['in another case and order', single, matrix(['s4', 's3', 's2', 's1'], [4, 3, 2, 1]), {}, [1, 2, 3, 4]],
  [
    'with standards to spare',
    single,
    matrix(['S0', 'S1', 'S2', 'S3', 'S4'], [9, 1, 2, 3, 4]),
    {},
    [1, 2, 3, 4],
  ],
  ['without the excluded one', single, matrix(['S4', 'S2', 'S3'], [4, 2, 3]), { exclude: ['S1'] }, [2, 3, 4]],
  [
    'run by run',
    twice,
    matrix(['S1', 'S2', 'S3', 'S1', 'S2', 'S3'], [1, 2, 3, 4, 5, 6]),
    {},
    [1, 4, 2, 5, 3, 6],
  ],
  ['by counting', single, matrix(['1', '2', '3', '4'], [1, 2, 3, 4]), {}, [1, 2, 3, 4]],
  [
    'where case tells them apart',
    file('name,x,y\nCo,1,1\nCO,2,2.1\nNO,3,2.9'),
    matrix(['CO', 'NO', 'Co'], [2, 3, 1]),
    {},
    [1, 2, 3],
  ],
])('a matrix labelled %s is matched', async (_, standards, covY, choices, expected) => {
  const { fit, selection } = await calibrate(standards, { ...choices, covY, degree: 1 });
  expectClose(fit.standards.uy, expected, 1e-15);
  expect(selection.warnings).toEqual([]);
});

test.each([
  ['no label "S4"', matrix(['S1', 'S2', 'S3'], [1, 2, 3]), { exclude: ['S1'] }],
  [
    'on 2 of its rows',
    matrix(['S1', 'S2', 'S3', 'S4', 'S1', 'S2', 'S3', 'S4'], [1, 2, 3, 4, 5, 6, 7, 8]),
    {},
  ],
  ['different orders', matrix(['S1', 'S2', 'S3', 'S4'], [1, 2, 3, 4], ['s2', 's1', 's3', 's4']), {}],
])('one that matches in part is refused: %s', async (message, covY, choices) => {
  expect((await tryCalibrate(single, { ...choices, covY })).error.message).toContain(message);
});

test('labels that match nothing are warned of', async () => {
  const { selection } = await calibrate(single, { covY: matrix(['a', 'b', 'c', 'd'], [1, 2, 3, 4]) });
  expect(selection.warnings).toEqual([expect.stringContaining('in the order of the data')]);
});
