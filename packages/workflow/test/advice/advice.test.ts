import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '@polycal/fit';
import { describe, expect, test } from 'vitest';
import { furtherMessyLabs } from '../../../../tools/coverage/further-messy-labs.ts';
import { tableOf } from '../../../../tools/coverage/messy-lab.ts';
import { messyLabs } from '../../../../tools/coverage/messy-labs.ts';
import { following } from '../../../../tools/coverage/take-advice.ts';
import { ROOT } from '../../../../tools/testing/run.ts';
import { calibrate, calibrateEach, Method } from '../../src/index.ts';

// Every table here is simulated.
const LABS = { ...messyLabs, ...furtherMessyLabs };
const file = (text) => ({ name: 'run.csv', bytes: new TextEncoder().encode(text) });
const tableFor = (lab, seed = 1) => tableOf(lab, seededRandom(seed));
const fitted = (lab, flags = {}, seed = 1) =>
  calibrate(tableFor(lab, seed), new Method({ ...lab.flags, ...flags }).toChoices());
const codesOf = ({ fit }) => fit.warnings.map(({ code }) => code);

test.each([
  ['sandwich-elisa', { 'transform-x': 'log10', exclude: ['1', '10'] }, /logarithm.*zero in rows 1, 10/],
  ['qpcr', { 'transform-x': 'log10' }, /logarithm of the stimulus/],
  ['four-decades', { cautious: true }, /^Fit cautiously/],
  ['one-wrong-standard', { exclude: ['6'] }, /row 6 \(std 6\), which needs a reason/],
  ['lowest-standard-spoilt', { exclude: ['1'] }, /row 1 \(std 1\).*the run is accepted/],
  ['rotations', { occasion: 'Position' }, /"Position" as an occasion/],
])('the advice for %s leaves nothing to advise', async (name, method, reason) => {
  const outcomes = await following(tableFor(LABS[name]), new Method(LABS[name].flags));
  expect(outcomes.map(({ advice }) => advice)).toMatchObject([
    { method, reason: expect.stringMatching(reason) },
    null,
  ]);
  expect(outcomes[0].advice.reason).not.toMatch(/--|\. /);
  expect(outcomes[1].whyNoAdvice).toBeUndefined();
});

test('a high degree that crosses a wide gap is in doubt, though it fits every standard', async () => {
  const outcome = await calibrate({
    name: 'plate.csv',
    bytes: readFileSync(join(ROOT, 'examples/elisa/plate.csv')),
  });
  expect([codesOf(outcome), outcome.advice.method['transform-x']]).toEqual([
    ['TRANSFORM_SUGGESTED', 'DEGREE_UNCERTAIN'],
    'log10',
  ]);
});

test('a spoilt lowest standard is named, and never its good neighbour', async () => {
  for (let seed = 1; seed <= 10; seed++) {
    const { fit, advice } = await fitted(LABS['lowest-standard-spoilt'], {}, seed);
    const remedies = [
      advice,
      ...fit.annotations.acceptance.remedies,
      ...fit.warnings.flatMap((each) => each.remedies),
    ];
    expect(new Set(remedies.flatMap(({ method }) => method.exclude ?? []))).toEqual(new Set(['1']));
  }
});

test('a curve that misses grossly says so, and its scatter gets no remedy', async () => {
  for (const flags of [{}, { cautious: true, degree: 1 }, { uy: '2%', degree: 1 }]) {
    const { fit } = await fitted(LABS['sandwich-elisa'], flags);
    expect(fit.warnings).toContainEqual(
      expect.objectContaining({ code: 'LACK_OF_FIT', message: expect.stringMatching(/grossly/) }),
    );
    expect(fit.warnings.find(({ code }) => code === 'UNEQUAL_SCATTER')?.remedies ?? []).toEqual([]);
  }
});

test('advice adds to the exclusions in force, and keeps their reasons', async () => {
  const { advice } = await fitted(LABS['one-wrong-standard'], {
    exclude: ['std 2'],
    'exclude-reason': ['spilt'],
  });
  expect(advice.method).toEqual({ exclude: ['std 2', '6'], 'exclude-reason': ['spilt', 'none given'] });
});

test('a forced origin that the standards deny is advised away', async () => {
  const { advice } = await fitted(
    { ...LABS['clean-line'], curve: (x) => 0.2 + 0.05 * x },
    { 'through-origin': true },
  );
  expect(advice.method).toEqual({ 'through-origin': null });
});

test('no good standard is left out to get a run accepted', async () => {
  const rows = [1, 2, 5, 10, 20, 50].map((x, i) => `s${x},Standard,${x},${x * (1 + 0.004 * (-1) ** i)}`);
  const outcome = await calibrate(file(['Name,Type,x,y', ...rows, 'check,QC,8,12'].join('\n')), {
    accept: '10%',
    weights: '1/x^2',
  });
  expect(outcome).toMatchObject({
    advice: null,
    whyNoAdvice: expect.stringMatching(/none gets the run accepted/),
  });
});

test.each([150, 5000])(
  'advice is found for %d standards, and names every row that must go',
  async (count) => {
    const lab = LABS['sandwich-elisa'];
    const passes = Math.round(count / lab.levels.length);
    const { advice } = await fitted({ ...lab, passes });
    expect(advice.method['transform-x']).toBe('log10');
    expect(advice.method.exclude.length % passes).toBe(0);
  },
);

test('each group of a run gets its own advice', async () => {
  const rowsOf = (name) =>
    new TextDecoder()
      .decode(tableFor(LABS[name]).bytes)
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => `${name},${row}`);
  const run = await calibrateEach(
    file(['Assay,Name,x,y', ...rowsOf('clean-singles'), ...rowsOf('one-wrong-standard')].join('\n')),
    'Assay',
  );
  expect(run.groups.map(({ advice }) => advice?.method)).toEqual([undefined, { exclude: ['21'] }]);
});

describe('hidden structure', () => {
  // The sizes are those that the laboratories were given.
  test.each([
    ['three-temperatures', 'UNUSED_INFLUENCE', 240, 100],
    ['hysteresis', 'HYSTERESIS', 0.025, 50],
    ['drift', 'DRIFT', 80, 10],
  ])('%s is found first, with its size', async (name, code, size, at) => {
    for (const flags of [{}, { cautious: true }]) {
      const outcome = await fitted(LABS[name], flags);
      const [, found, where] = outcome.fit.warnings[0].message.match(/up to (\S+) at ([\d.]+)/);
      expect([codesOf(outcome)[0], Number(where)]).toEqual([code, at]);
      expect(Math.abs(found / size - 1)).toBeLessThan(0.15);
      expect(codesOf(outcome)).not.toContain('UNEQUAL_SCATTER');
    }
  });

  test('hysteresis and drift have no advice, and say why', async () => {
    expect(await fitted(LABS.hysteresis)).toMatchObject({
      advice: null,
      whyNoAdvice: expect.stringMatching(/hysteresis/),
    });
  });

  const random = seededRandom(3);
  const readings = [0, 1, 2].flatMap((pass) =>
    [1, 2, 4, 7, 10, 15].map((x) => ({ x, pass, noise: random() - 0.5, heat: 20 + 6 * random() })),
  );
  const withColumn = (header, cell, response) =>
    file(
      [
        `x,y,${header}`,
        ...readings.map(
          (each) => `${each.x},${response(each).toFixed(3)},${cell(each, Number(response(each).toFixed(3)))}`,
        ),
      ].join('\n'),
    );
  const sound = ({ x, noise }) => 10 * x + noise;

  test.each([
    ['a concentration', (_, y) => (y / 10.02).toFixed(3)],
    ['a deviation in percent', ({ x }, y) => (100 * (y / 10.02 / x - 1)).toFixed(2)],
    ['a difference', ({ x }, y) => (y - 10 * x).toFixed(3)],
    ['a peak that grows with the response', ({ heat }, y) => (y * (3 + heat / 1000)).toFixed(1)],
  ])('%s that was worked out from the response is no influence, whatever its name', async (_, cell) => {
    expect(codesOf(await calibrate(withColumn('Q', cell, sound)))).toEqual([]);
  });

  test('a temperature that never repeats is an influence with no remedy', async () => {
    const outcome = await calibrate(
      withColumn(
        'Room',
        ({ heat }) => heat.toFixed(1),
        (each) => sound(each) + 0.8 * each.heat,
      ),
    );
    expect(outcome.fit.warnings[0]).toMatchObject({ code: 'UNUSED_INFLUENCE', remedies: [] });
    expect(outcome.advice).toBeNull();
  });

  test('it is found where no level is met twice', async () => {
    const rows = readings.map(
      ({ x, pass, noise, heat }) =>
        `${(x + heat / 50).toFixed(4)},${(10 * (x + heat / 50) + 3 * (pass % 2) + noise).toFixed(3)},${'ABC'[pass]}`,
    );
    const outcome = await calibrate(file(['x,y,Mounting', ...rows].join('\n')));
    expect(outcome.advice.method).toEqual({ occasion: 'Mounting' });
  });

  test('groups that are different things get curves of their own', async () => {
    const { advice, selection } = await calibrate(
      withColumn(
        'Gas',
        ({ pass }) => 'ABC'[pass],
        (each) => sound(each) * [1, 3, 2][each.pass],
      ),
    );
    expect(advice.method).toEqual({ by: ['Gas'] });
    expect(selection.warnings).toEqual([]);
  });

  test('replicate columns that differ are occasions, as rows would be', async () => {
    const y = (each) => (sound(each) + [0, 4, -3][each.pass]).toFixed(3);
    const rows = readings
      .slice(0, 6)
      .map(({ x }) => [x, ...readings.filter((each) => each.x === x).map(y)].join());
    const wide = file(['x,rep 1,rep 2,rep 3', ...rows].join('\n'));
    expect((await calibrate(wide)).advice.method).toEqual({ occasion: 'columns' });
    const long = withColumn(
      'Day',
      ({ pass }) => pass,
      (each) => Number(y(each)),
    );
    const [a, b] = await Promise.all([
      calibrate(wide, { occasion: 'columns' }),
      calibrate(long, { occasion: 'Day' }),
    ]);
    expect(a.fit.stimulusFromReadings([50]).uncertainty).toBeCloseTo(
      b.fit.stimulusFromReadings([50]).uncertainty,
      10,
    );
  });
});
