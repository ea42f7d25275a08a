import { Fit, nearestLine, ProblemBuilder } from '@polycal/fit';
import { describe, expect, test } from 'vitest';
import { devicesFile } from '../../../../tools/bench/devices-file.ts';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { fileOf } from '../../../../tools/testing/files.ts';
import { calibrateEach } from '../../src/index.ts';

// Every device here is simulated. The residuals sum to zero, alone and times x, so each line is the one that was given.
const RESIDUALS = [1, -1, -1, 1];
const rowsOf = ({ slope = 2, offset = 5, levels = [0, 1, 2, 3] }, k, unit) =>
  levels.map((x, i) => `d${k},${x},${unit * (offset + slope * x + 1e-4 * RESIDUALS[i])}`);

async function oddAmong(devices, unit = 1) {
  const rows = devices.flatMap((device, k) => rowsOf(device, k, unit));
  const { groups } = await calibrateEach(fileOf(['serial,x,y', ...rows]), 'serial', { degree: 1 });
  return groups.filter(({ fit }) => fit.warnings[0]?.code === 'ODD_GROUP').map(({ group }) => group);
}

/** With one more that is above them all, their median is the usual value and their median absolute deviation is 0.01. */
const usual = (key, value) =>
  [-2, -1, -1, -1, 0, 0, 0, 1, 1, 2].map((step) => ({ [key]: value + 0.01 * step }));
const DEVIATION = 0.014826;

describe.each([
  ['slope', 2],
  ['offset', 5],
])('a group is odd by its %s', (key, value) => {
  test.each([1, 1e-9, -1e6])('from six robust standard deviations, in a unit of %d', async (unit) => {
    const at = (deviations) =>
      oddAmong([...usual(key, value), { [key]: value + deviations * DEVIATION }], unit);
    expect([await at(5.9), await at(6.1)]).toEqual([[], ['d10']]);
  });
});

test('a group is odd only among ten or more of the same levels and like slopes', async () => {
  const half = { slope: 1 };
  const devices = usual('slope', 2);
  expect(await oddAmong([...devices.slice(1), half])).toEqual(['d9']);
  expect(await oddAmong([...devices.slice(2), half])).toEqual([]);
  expect(await oddAmong([...devices, { ...half, levels: [0, 2, 4, 6] }])).toEqual([]);
  expect(await oddAmong([...devices, { ...half, levels: [0.001, 1.002, 1.999, 3.001] }])).toEqual(['d10']);
  expect(await oddAmong([...devices.map((_, k) => ({ slope: 1 + k })), { slope: 500 }])).toEqual([]);
});

test('where most groups are identical, a difference within their own uncertainty is not odd', async () => {
  expect(await oddAmong([...Array(10).fill({}), { offset: 5.0001 }, { offset: 5.1 }])).toEqual(['d11']);
});

test('a line of devices gets one degree as a remedy, its odd one is saved so, and its progress is told', async () => {
  const file = fileOf(devicesFile(40, (device) => (device === 7 ? 0.5 : 1)));
  const done = [];
  const { groups, remarks } = await calibrateEach(file, 'Serial', {}, (count, total) =>
    done.push(count / total),
  );
  expect(remarks).toMatchObject([{ kind: 'note', remedies: [{ method: { degree: '2' } }] }]);
  expect(Fit.fromJSON(JSON.parse(JSON.stringify(groups[7].fit))).warnings[0].code).toBe('ODD_GROUP');
  expect(done).toEqual(groups.map((_, k) => k / 40));
  expect((await calibrateEach(file, 'Serial', { degree: 2 })).remarks).toEqual([]);
});

test('the line nearest to a parabola has the slope of its chord', () => {
  const x = [0, 1, 2, 3, 4];
  const fit = new ProblemBuilder(
    x,
    x.map((each) => 1 + each + each * each),
  )
    .build()
    .solveDegree(2);
  expectClose(Object.values(nearestLine(fit)), [5, -1], 1e-12);
});
