import { calibrate } from '@polycal/workflow';
import { describe, expect, test } from 'vitest';
import { fileOf } from '../../../../tools/testing/files.ts';

/** A row that reads back `percent` high on the curve y = x. Its uncertainty is so large that it cannot move that curve. */
const off = (type, x, percent) => `${type},${x},${x * (1 + percent / 100)},${percent === 0 ? 1e-6 : 1e3}`;
const standards = (...levels) => levels.map((level) => off('Std', ...[level, 0].flat().slice(0, 2)));
const checks = (...levels) => levels.map((level) => off('QC', ...[level, 0].flat().slice(0, 2)));
const SIX = [1, 2, 5, 10, 20, 50];

async function verdictOn(rows, accept, choices = {}) {
  const { fit } = await calibrate(fileOf(['type,x,y,u(y)', ...rows]), { degree: 1, accept, ...choices });
  return fit.annotations.acceptance;
}
const passes = async (...given) => (await verdictOn(...given)).passed;

describe('a plain tolerance', () => {
  test.each([
    [9.99, true],
    [10, true],
    [10.01, false],
    [-10, true],
    [-10.01, false],
  ])('of 10 %% at a deviation of %f %%: %s, for a standard and for a check', async (percent, expected) => {
    expect(await passes(standards(...SIX, [8, percent]), '10%')).toBe(expected);
    expect(await passes([...standards(...SIX), ...checks([8, percent])], '10%')).toBe(expected);
  });

  test.each([
    [0.5, true],
    [0.501, false],
  ])('of 0.05 at 10 + %f %%: %s', async (percent, expected) => {
    expect(await passes(standards(...SIX, [10, percent]), '0.05')).toBe(expected);
    expect(await passes([...standards(...SIX), ...checks([10, percent])], '0.05')).toBe(expected);
  });

  test('holds at zero in the unit of the stimulus, and says that a percentage does not', async () => {
    const rows = [...standards(...SIX), 'Blank,0,0.2,1000'];
    expect(await passes(rows, '0.1')).toBe(false);
    expect(await verdictOn(rows, '10%')).toMatchObject({
      passed: true,
      notes: [expect.stringMatching(/1 reading at 0/)],
    });
  });

  test('drops nothing, and gives the exclusion with which the run passes', async () => {
    const percents = [1, -2, 2, -1, 1, -2, 2, 40];
    const rows = [...SIX, 8, 9].map((x, i) => `Std,${x},${x * (1 + percents[i] / 100)},${0.02 * x}`);
    const { reasons, remedies } = await verdictOn(rows, '15%');
    expect(reasons).toEqual([expect.stringMatching(/^1 standard .*row 8 /)]);
    expect(remedies).toMatchObject([{ method: { exclude: ['8'] } }]);
    expect(await passes(rows, '15%', { exclude: [8] })).toBe(true);
  });

  test('fails a check that gave no response', async () => {
    expect((await verdictOn([...standards(...SIX), 'QC,8,,'], '10%')).reasons[0]).toMatch(/no response/);
  });
});

describe('ich-m10', () => {
  const ich = (rows, choices) => passes(rows, 'ich-m10', choices);

  test.each([
    [15, true],
    [15.01, false],
    [-15.01, false],
  ])('a standard at %f %%: %s', async (percent, expected) => {
    expect(await ich(standards(1, 2, 5, 10, 20, [50, percent]))).toBe(expected);
  });

  test.each([
    [20, true],
    [20.01, false],
  ])('the lowest level at %f %%: %s', async (percent, expected) => {
    expect(await ich(standards([1, percent], 2, 5, 10, 20, 50))).toBe(expected);
  });

  test('if the lowest level is excluded, the next keeps its 15 %', async () => {
    const rows = (percent) => standards(0.5, [1, percent], 2, 5, 10, 20, 50, 50);
    expect([await ich(rows(15), { exclude: [1] }), await ich(rows(16), { exclude: [1] })]).toEqual([
      true,
      false,
    ]);
  });

  test('a standard that failed must be excluded before the run is accepted', async () => {
    const rows = standards(...SIX, [30, 31]);
    expect(await verdictOn(rows, 'ich-m10')).toMatchObject({
      passed: false,
      remedies: [{ method: { exclude: ['7'] } }],
    });
    expect(await ich(rows, { exclude: [7] })).toBe(true);
  });

  test('75 % of the standards must pass, and an excluded one has not', async () => {
    const good = [...SIX, 50, 50, 50];
    const bad = [60, 70, 80].map((x) => [x, 30]);
    expect(await ich(standards(...good, ...bad), { exclude: ['10-12'] })).toBe(true);
    expect(await ich(standards(...good.slice(0, -1), ...bad), { exclude: ['9-11'] })).toBe(false);
  });

  test('six levels must pass', async () => {
    expect([await ich(standards(...SIX)), await ich(standards(1, 2, 5, 10, 20, 20))]).toEqual([true, false]);
  });

  test('a level counts when half of its replicates pass', async () => {
    const rows = standards(1, 1, 2, 2, 5, 5, 10, 10, 20, 20, 50, [50, 30]);
    expect([
      await ich(rows, { exclude: [12] }),
      await ich([...rows, ...standards([50, 30])], { exclude: [12, 13] }),
    ]).toEqual([true, false]);
  });

  test.each([
    [15, true],
    [15.01, false],
  ])('the only check of a level at %f %%: %s', async (percent, expected) => {
    expect(await ich([...standards(...SIX), ...checks([1, percent], 10, 40)])).toBe(expected);
  });

  test('checks must be at three levels inside the range that is left', async () => {
    const rows = [...standards(...SIX, 100, 100), ...checks(3, 3, 15, 15, 80, 80)];
    expect([await ich(rows), await ich(rows, { exclude: [7, 8] }), await ich(rows.slice(0, -2))]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test.each([
    [0, []],
    [-30, ['DILUTION_CHECK_FAILED']],
  ])(
    'checks of dilution at %i %% leave the run alone, and give a diluted sample %j',
    async (percent, warnings) => {
      const plain = [...standards(...SIX), ...checks(3, 15, 40), 'Sample,,30,1'].map((row) => `${row},`);
      const diluted = [`QC,200,${20 * (1 + percent / 100)},1,10`, 'Sample,,30,1,10'];
      const { fit, samples } = await calibrate(fileOf(['type,x,y,u(y),factor', ...plain, ...diluted]), {
        degree: 1,
        accept: 'ich-m10',
        dilution: 'factor',
      });
      expect([fit.annotations.acceptance.passed, ...samples.map(([, { row }]) => row.warnings)]).toEqual([
        true,
        [],
        warnings,
      ]);
    },
  );

  test('two thirds of the checks must pass', async () => {
    const rows = [...standards(...SIX), ...checks(3, [3, 30], 15, [15, 30], 40)];
    expect([await ich([...rows, ...checks(40)]), await ich(rows)]).toEqual([true, false]);
  });

  test('half of the checks must pass at each level', async () => {
    const rows = [...standards(...SIX), ...checks(15, 15, 40, 40, 40, 3, [3, 30])];
    expect([await ich(rows), await ich([...rows, ...checks([3, 30])])]).toEqual([true, false]);
  });

  test('a blank with a stimulus is fitted by any rule but this', async () => {
    const file = fileOf(['type,x,y,u(y)', ...standards(...SIX), 'Blank,0,0,1']);
    const fitted = async (accept) => (await calibrate(file, { accept })).fit.standards.x.length;
    expect([await fitted('15%'), await fitted('ich-m10')]).toEqual([7, 6]);
  });

  test('says that the limits are at second hand', async () => {
    expect((await verdictOn(standards(...SIX), 'ich-m10')).criteria).toMatch(/second hand/);
  });
});

test.each(['', '0', '-5%', 'ich', '10 percent'])('"%s" is no rule', async (accept) => {
  await expect(verdictOn(standards(...SIX), accept)).rejects.toMatchObject({ code: 'INVALID_OPTION' });
});
