import { describe, expect, test } from 'vitest';
import { calibrate, convertFile, tryCalibrate } from '../../src/index.ts';

// Every table here is simulated.
const file = (text, name = 'run.csv') => ({ name, bytes: new TextEncoder().encode(text) });
const selected = async (text, choices) => (await calibrate(file(text), { degree: 1, ...choices })).selection;
const pairs = ({ points }) => points.map(({ x, y }) => [x, y]);
const refusal = async (text, choices) => (await tryCalibrate(file(text), choices)).error;
const remediesOf = ({ remarks }) => remarks.flatMap(({ remedies }) => remedies.map(({ method }) => method));

const FOUR = [
  [1, 0.11],
  [2, 0.19],
  [5, 0.52],
  [10, 0.99],
];

describe('the same four standards', () => {
  test.each([
    ['along named rows', 'Conc,1,2,5,10\nAbs,0.11,0.19,0.52,0.99'],
    [
      'along rows, under a title and labels',
      'Run 4\n\nName;a;b;c;d\nconc;1;2;5;10\nsignal;0,11;0,19;0,52;0,99',
    ],
    ['along rows between spaces', 'Conc (mg/L) 1 2 5 10\nPeak area 0.11 0.19 0.52 0.99'],
    ['along rows that flags name', 'b,0.11,0.19,0.52,0.99\na,1,2,5,10', { x: 'a', y: ['b'] }],
    ['along rows, on request', '0.11,0.19,0.52,0.99\n1,2,5,10', { transpose: true, x: '2' }],
    ['under their amounts', 'Rep,1 mM,2 mM,5 mM,10 mM\n1,0.11,0.19,0.52,0.99'],
    [
      'in names',
      'Name,A\nStd 1 uM,0.11\nStd_2µM,0.19\nStd-5 μM,0.52\nStd10uM,0.99\nQC 4 uM,0.4\nwell 7,0.3',
      { x: 'Name' },
    ],
    ['with units in their cells', 'Conc,A\n1 mg/L,0.11\n2 mg/l,0.19\n5,0.52\n10 mg/L,0.99', { x: 'Conc' }],
    ['beside a blank with a filler', 'Name,Conc,A\na,1,0.11\nb,2,0.19\nc,5,0.52\nd,10,0.99\nBlank,1,0.001'],
    ['beside a blank at the wrong end', 'Name,Conc,A\na,1,0.11\nb,2,0.19\nc,5,0.52\nd,10,0.99\nNTC,100,0.01'],
    ['between commas, with spaces in the labels', 'Std 1,1,0.11\nStd 2,2,0.19\nStd 3,5,0.52\nStd 4,10,0.99'],
    [
      'joined to amounts that have no header',
      'Name,A\nStd 1,0.11\nStd 2,0.19\nStd 3,0.52\nStd 4,0.99',
      { amounts: file('Std 1,1\nStd 2,2\nStd 3,5\nStd 4,10') },
    ],
  ])('%s', async (_, text, choices) => {
    expect(pairs(await selected(text, choices))).toEqual(FOUR);
  });
});

test.each([
  [
    'two standards with four named columns',
    'Name,a,b,c,d\nS1,1,2,3,4\nS2,2,4,6,9',
    'AMBIGUOUS_COLUMNS',
    /candidates/,
  ],
  ['two standards with uncertainties', '1,2,0.1,0.1\n2,4,0.1,0.2', 'AMBIGUOUS_COLUMNS', /candidates/],
  [
    'amounts in two units',
    'Name,A\nStd 500 nM,0.1\nStd 1 uM,0.2\nStd 2 uM,0.4',
    'NOT_A_NUMBER',
    /another unit/,
    { x: 'Name' },
  ],
  [
    'an amount that is not plain',
    'Name,A\n0p5 uM,0.1\n1 uM,0.2\n2 uM,0.4',
    'NOT_A_NUMBER',
    /not clear/,
    { x: 'Name' },
  ],
  [
    'replicates with no stimulus',
    'Name,OD1,OD2\na,0.1,0.11\nb,0.2,0.22\nc,0.4,0.39',
    'AMBIGUOUS_COLUMNS',
    /stimulus/,
  ],
  ['one volume for all', 'Name,Volume,Area\na,10,1\nb,10,2\nc,10,4', 'AMBIGUOUS_COLUMNS', /no amounts/],
  [
    'replicates that each have a ±',
    'x,rep 1,rep 2\n1,1±0.1,1.1±0.2\n2,2±0.1,2.1±0.2',
    'AMBIGUOUS_COLUMNS',
    /share one/,
  ],
  [
    'an uncertainty in another unit',
    'x,y (°C),U (k=2) / mK\n1,1.1,20\n2,2,20\n3,3.2,20',
    'INVALID_OPTION',
    /in mK/,
  ],
])('%s is refused', async (_, text, code, message, choices) => {
  expect(await refusal(text, choices)).toMatchObject({ code, message: expect.stringMatching(message) });
});

test.each([
  ['after ±', 'x,y\n1,0.11 ± 0.02\n2,0.19 +- 0.02\n5,0.52+/-0.02\n10,0.99(2)'],
  ['after ±, with decimal commas', 'x;y\n1;0,11 ± 0,02\n2;0,19 ± 0,02\n5;0,52(2)\n10;9,9(2)e-1'],
  ['after ±, between spaces', 'y x\n0.11 ± 0.02 1\n0.19 ± 0.02 2\n0.52 ± 0.02 5\n0.99 ± 0.02 10'],
  ['after a column of signs', 'x,y,,\n1,0.11,±,0.02\n2,0.19,±,0.02\n5,0.52,±,0.02\n10,0.99,±,0.02'],
  ...['U (k=2)', 'U(k=2)', '"U, k = 2"', 'Expanded uncertainty (k=2)', 'U95 (k=2)'].map((header) => [
    `headed ${header}`,
    `Reference,Reading,${header}\n1,0.11,0.04\n2,0.19,0.04\n5,0.52,0.04\n10,0.99,0.04`,
  ]),
])('an uncertainty %s is used', async (_, text) => {
  const selection = await selected(text);
  expect(pairs(selection)).toEqual(FOUR);
  expect(selection.points.map(({ uy }) => uy)).toEqual([0.02, 0.02, 0.02, 0.02]);
});

test('stimuli, amounts and samples keep what stands after their ±', async () => {
  const own = await selected('x,y\n1 ± 0.1,0.11\n2 ± 10%,0.19\n5 ± 0.3,0.52\n,0.3 ± 0.05', { uy: '0.02' });
  expect(own.points.map(({ ux }) => ux)).toEqual([0.1, 0.2, 0.3]);
  expect(own.samples).toMatchObject([{ readings: [0.3], uncertainty: 0.05 }]);
  const amounts = file('Name,Conc\na,1 ± 0.1\nb,2 ± 0.2\nc,5 ± 0.3');
  const joined = await selected('Name,A\na,0.11\nb,0.19\nc,0.52', { amounts, uy: '0.02' });
  expect(joined.points.map(({ x, ux }) => [x, ux])).toEqual([
    [1, 0.1],
    [2, 0.2],
    [5, 0.3],
  ]);
});

test.each(['OD1,OD2', 'Abs 1,Abs 2', 'Ct_1,Ct_2', 'OD450 1,OD450 2'])('%s are replicates', async (names) => {
  const { points } = await selected(`Dose,${names}\n1,0.1,0.12\n2,0.2,0.19\n4,0.41,0.4`);
  expect(points.map(({ x }) => x)).toEqual([1, 1, 2, 2, 4, 4]);
});

test.each([
  ['a zero that is a blank', 'Name,Conc,A\nBlank,0,0.001\na,1,0.11\nb,2,0.19\nc,5,0.52', 4],
  ['a blank that was spiked', 'Name,Conc,A\nBlank + 1,1,0.13\na,1,0.11\nb,2,0.19\nc,5,0.52', 4],
  ['a solvent that has a value', 'Name,x,y\nSolvent,1.333,10\na,1.34,21\nb,1.35,33\nc,1.36,47', 4],
])('%s is still fitted', async (_, text, count) => {
  expect(await selected(text)).toMatchObject({ points: { length: count }, warnings: [] });
});

test.each([
  ['Omit', ['false', 'true', 'false', 'false'], { where: ['Omit!=true'] }],
  ['Use', ['yes', 'yes', 'no', 'yes'], { where: ['Use!=no'] }],
  ['Flag', ['', 'Excluded', '', ''], { where: ['Flag!=Excluded'] }],
  ['Role', ['Std', 'Std', 'Std', 'Unknown'], { type: 'Role' }],
])('a column headed %s that marks a row gets a remedy, which works', async (header, marks, method) => {
  const text = [`Name,x,y,${header}`, ...FOUR.map((pair, i) => `n${i},${pair},${marks[i]}`)].join('\n');
  expect(remediesOf(await selected(text))).toContainEqual(method);
  expect(await selected(text, method)).toMatchObject({ points: { length: 3 }, warnings: [] });
});

describe('a plate', () => {
  const READINGS = ',1,2,3\nA,0.11,0.002,0.3\nB,0.19,0.003,0.16\nC,0.52,0.42,0.7\nD,0.99,0.41,0.71\n';

  test('has blanks and checks where its layout says so', async () => {
    const layout = file(
      'Row,1,2,3\nA,STD1,BLK,SPL1\n,1,,1\nB,STD2,Blank,SPL1\n,2,,2\nC,STD3,QC1,serum\n,5,4,10\nD,STD4,QC1,serum\n,10,4,10',
    );
    const selection = await selected(READINGS, { layout, dilution: 'Dilution' });
    expect(pairs(selection)).toEqual(FOUR);
    expect(selection.blanks.map(({ y }) => y)).toEqual([0.002, 0.003]);
    expect(selection.checks.map(({ x }) => x)).toEqual([4, 4]);
    expect(selection.samples.map(({ readings, dilution }) => [readings, dilution])).toEqual([
      [[0.3], undefined],
      [[0.16], 2],
      [[0.7, 0.71], 10],
    ]);
  });

  const LABELS = 'Layout\n,1,2,3\nA,S1,a,b\nB,S2,a,b\nC,S3,c,d\nD,S4,c,d\n\n';

  test('takes its amounts from a second grid of its layout', async () => {
    const layout = file(`${LABELS}Concentration layout\n,1,2,3\nA,1,,\nB,2,,\nC,5,,\nD,10,,`);
    expect(pairs(await selected(READINGS, { layout }))).toEqual(FOUR);
  });

  test('does not take the results for every well as amounts', async () => {
    const results = 'Concentration\n,1,2,3\nA,1.1,0,3\nB,1.9,0,3\nC,5.2,4,7\nD,9.9,4,7\n\n';
    expect((await refusal(`${LABELS}${results}Raw\n${READINGS}`, { table: 'Raw' })).message).toMatch(
      /no amounts/,
    );
  });
});

describe('stimuli that an instrument worked out', () => {
  const areas = [1520.4, 2877.9, 8412.3, 14980.1, 31877.6, 74410.2];
  const table = (header, stimuli, responses = areas) =>
    [`${header},Area`, ...stimuli.map((x, i) => `${x},${responses[i]}`)].join('\n');
  const codesOf = async (text, choices) =>
    (await calibrate(file(text), choices)).fit.warnings.map(({ code }) => code);
  const onLine = areas.map((y) => ((y - 31.7) / 1489.3).toFixed(3));
  const cycles = [33.12, 29.57, 26.49, 22.81, 19.66];

  test.each([
    ['on a line', table('Amount', onLine)],
    [
      'on a parabola',
      table(
        'Conc',
        areas.map((y) => ((1500 - Math.sqrt(1500 ** 2 - 8 * y)) / 4).toPrecision(5)),
      ),
    ],
    [
      'on a line in the logarithm',
      table(
        'Quantity',
        cycles.map((y) => (10 ** ((40 - y) / 3.35)).toPrecision(4)),
        cycles,
      ),
    ],
  ])('are found out %s, and the run is not accepted', async (_, text) => {
    expect(await codesOf(text)).toEqual(['STIMULUS_BACK_CALCULATED']);
    expect((await calibrate(file(text), { accept: '1000%' })).fit.annotations.acceptance.passed).toBe(false);
  });

  test.each([
    ['weighed standards with scatter', table('Conc', [1.003, 1.907, 5.641, 10.012, 21.43, 49.87])],
    ['round standards with none', table('Conc', [1, 2, 5, 10], [151.3, 302.6, 756.5, 1513])],
    [
      'a serial dilution with none',
      table('Conc', [0.78125, 1.5625, 3.125, 6.25], [78.125, 156.25, 312.5, 625]),
    ],
    ['a good thermometer', table('Bath', [0.013, 20.117, 40.092, 59.981], [0.023, 20.127, 40.102, 59.991])],
    ['values that are called nominal', table('Nominal', onLine)],
  ])('are not suspected in %s', async (_, text) => {
    expect(await codesOf(text)).not.toContain('STIMULUS_BACK_CALCULATED');
  });
});

describe('a file of readings', () => {
  async function readingsIn(text, choices = {}) {
    const { fit } = await calibrate(file('conc,area\n0,0.1\n10,1001\n20,1999\n40,4002'), { degree: 1 });
    const chunks = (async function* () {
      yield file(text).bytes;
    })();
    const found = [];
    for await (const batch of (await convertFile(fit, 'stimulus', chunks, choices)).batches)
      found.push(...batch.map(({ cells }) => Number(cells[1] || Number.NaN)));
    return found;
  }

  test.each([
    ['a total', 'Sample,area\na,2510\nb,1873\nTotal,4383'],
    ['statistics', 'Sample,area\na,2510\nb,1873\n\nMean,2191.5\nSD,450.4\nMax,2510'],
    ['a row of units', 'Sample,area\n,mAU*s\na,2510\nb,1873'],
    ['a dash for a unit, in a fence', '```csv\nSample,area\n,-\na,2510\nb,1873\n```'],
    ['a note among the rows', 'Sample,area\na,2510\nThe lamp was changed here\nb,1873'],
    ['notes below', 'Sample,area\na,2510\nb,1873\nOperator,AB\nmethod-3.mth,'],
    ['tabs and no header', 'Tank 1\t2510\nTank 2\t1873'],
    ['a separator that is given', 'Tank 1,2510\nTank 2,1873', { separator: ',' }],
    ['readings side by side', 'Sample,a,b,c\narea,2510,1873,', { transpose: true }],
  ])('with %s gives its readings alone', async (_, text, choices) => {
    expect((await readingsIn(text, choices)).filter(Number.isFinite)).toEqual([2510, 1873]);
    if (!choices?.transpose) expect(await readingsIn(text, choices)).toHaveLength(2);
  });

  test.each([
    ['samples that are all totals', 'Kind,area\nTotal,2510\nTotal,1873\nTotal,900', 3],
    ['a last sample with no reading', 'Sample,area\na,2510\nb,1873\nc,', 3],
    ['a total beside one other', 'Kind,area\nDissolved,1873\nTotal,2510', 2],
  ])('keeps %s', async (_, text, count) => {
    expect(await readingsIn(text)).toHaveLength(count);
  });

  test.each([
    ['Tank 1,2510\nTank 2,1873', /"Tank 1" and "2510", or "Tank" and "1,2510"/],
    [
      'Freezer -18,5\nFridge 4,2\nRoom 21,3\nOven 80,1\nBath 37,4',
      /"Freezer -18" and "5", or "Freezer" and "-18,5"/,
    ],
    ['Signal, mV\n1,5\n2,7', /"1" and "5", or "1,5"/],
  ])('%j is not guessed at', async (text, message) => {
    await expect(readingsIn(text)).rejects.toMatchObject({
      code: 'AMBIGUOUS_NUMBER',
      message: expect.stringMatching(message),
      remedies: { length: 2 },
    });
  });
});
