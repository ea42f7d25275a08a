// Each of these gave a wrong number with the status ok, or lost a result, where two features met.
import { AbsUncertainty, convertReading, correlation, Fit } from '@polycal/fit';
import { calibrate, calibrateEach, convertFile, Method, sampleCells } from '@polycal/workflow';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { fileOf } from '../../../../tools/testing/files.ts';

const run = (rows, choices) => calibrate(fileOf(rows.flat()), choices);
const resultOf = async (rows, choices) => (await run(rows, choices)).samples[0][1].result;
const numbersOf = ({ value, uncertainty, low, high }, factor = 1) =>
  [value, uncertainty, low, high].map((each) => each * factor);
const LINE = [1.003, 1.996, 3.004, 3.997, 5.003];

async function fromFile(fit, rows, choices) {
  const results = [];
  for await (const batch of (await convertFile(fit, 'stimulus', fileOf(rows.flat()).bytes, choices)).batches)
    results.push(...batch);
  return results;
}

describe('a cautious fit', () => {
  test('in the logarithm of the stimulus does not depend on its unit', async () => {
    const cq = [
      34.42, 34.98, 34.69, 31.34, 31.28, 31.36, 28.11, 28.06, 28.07, 24.64, 24.59, 24.74, 21.36, 21.36, 21.41,
      18.03, 18.01, 18.03,
    ];
    const inUnit = (power, transformX) =>
      resultOf(['x,y', cq.map((y, i) => `1e${1 + Math.floor(i / 3) + power},${y}`), ',19.2'], {
        transformX,
        cautious: true,
      });
    const copies = numbersOf(await inUnit(0, 'log10'));
    expectClose(numbersOf(await inUnit(-3, 'log10'), 1e3), copies, 1e-9);
    expectClose(numbersOf(await inUnit(-6, 'ln'), 1e6), copies, 1e-9);
  });

  test('in the logarithm of the response does not depend on its unit', async () => {
    const decay = [101.7, 96.69, 44.32, 44.5, 20.75, 20.61, 9.08, 9.472, 4.145, 4.172, 1.842, 1.84];
    const inUnit = (power) =>
      resultOf(['x,y', decay.map((y, i) => `${i >> 1},${y}e${power}`), `,80e${power}`], {
        transformY: 'ln',
        cautious: true,
      });
    expectClose(numbersOf(await inUnit(3)), numbersOf(await inUnit(0)), 1e-9);
  });

  test.each([
    [{ weights: '1/y', through: [0, 0], degree: 2 }, [0.0014, 0.0499, 0.1007, 0.2447, 0.4866, 0.9162]],
    [{ weights: '1/y^2', powers: [1, 2] }, [0.0027, 0.0492, 0.0996, 0.247, 0.4859, 0.9113]],
    [{ uy: '1%', through: [0, 0], degree: 2 }, [0.0014, 0.05, 0.0984, 0.2414, 0.4791, 0.9321]],
  ])('with a blank at a forced origin does not depend on the order of the rows: %j', async (choices, y) => {
    const rows = [0, 1, 2, 5, 10, 20].map((x, i) => `${x},${y[i]}`);
    const [up, down] = await Promise.all(
      [rows, rows.toReversed()].map((standards) =>
        resultOf(['x,y', standards, ',0.4'], { ...choices, cautious: true }),
      ),
    );
    expectClose(numbersOf(down), numbersOf(up), 1e-9);
    expect(up.uncertainty).toBeLessThan(up.value);
  });

  test('keeps the floor of the rounding under an internal standard and a transform', async () => {
    const rows = ['x,y,IS', [1, 2, 3, 4, 5].map((x) => `${x},${11 * x},1003`), ',27,1003'];
    const uncertaintyWith = async (choices) =>
      (await resultOf(rows, { x: 'x', y: ['y'], cautious: true, ...choices })).uncertainty;
    const plain = await uncertaintyWith({});
    // Whole numbers are rounded by 1/√12, which a slope of 11 carries to the stimulus.
    expect(plain).toBeGreaterThan(1 / Math.sqrt(12) / 11);
    expectClose(await uncertaintyWith({ internalStandard: 'IS' }), plain, 1e-6);
    expectClose(await uncertaintyWith({ transformX: 'ln', transformY: 'ln' }), plain, 0.2);
  });

  test('that enlarges the stated uncertainties enlarges that of a reading by every route', async () => {
    const standards = [1.03, 1.96, 3.04, 3.97, 5.03, 5.96].map((y, i) => `s${i},${i + 1},${y},0.01`);
    const rows = ['name,x,y,uy', standards, 'S,,3.5,0.01'];
    const { fit, samples } = await run(rows, { cautious: true, degree: 1 });
    const reading = new AbsUncertainty(3.5, 0.01);
    const others = [
      convertReading(fit, 'stimulus', '3.5+-0.01').result,
      {
        value: fit.stimulus(reading).value,
        uncertainty: fit.stimulus(reading).uncertainty,
        ...fit.stimulus(reading).interval(),
      },
      ...(await fromFile(fit, ['name,y,uy', 'S,3.5,0.01'])),
      await resultOf(rows, { cautious: true, degree: 1, u: '0.01' }),
    ];
    // A reading at the mean of six standards on a line has the variance s²(1 + 1/6), where s is their scatter.
    const scatter = 0.01 * Math.sqrt(fit.chiSquare / fit.dof);
    expectClose(
      samples[0][1].result.uncertainty,
      (scatter * Math.sqrt(7 / 6)) / fit.power().coefficients[1],
      1e-6,
    );
    for (const other of others) expectClose(numbersOf(other), numbersOf(samples[0][1].result), 1e-12);
    expectClose(correlation(fit.stimulus(reading), reading), Math.sqrt(6 / 7), 1e-6);
  });
});

describe('a dilution', () => {
  const rows = (dilution) => [
    'name,x,y,Dilution',
    LINE.map((y, i) => `c${i},${i + 1},${y},`),
    `S,,3,${dilution}`,
  ];

  test.each(['20%', '?', 'unknown'])(
    'of %s is refused, and fails its row in a file of readings',
    async (dilution) => {
      await expect(run(rows(dilution), { dilution: 'Dilution' })).rejects.toMatchObject({
        code: 'NOT_A_NUMBER',
        line: 7,
      });
      const { fit } = await run(rows(''), { dilution: 'Dilution' });
      const results = await fromFile(fit, ['y,Dilution', `3,${dilution}`, '3,', '3,-'], {
        dilution: 'Dilution',
      });
      expect(results.map(({ status }) => status)).toEqual(['not-a-number', 'ok', 'ok']);
    },
  );

  test('multiplies the part of the uncertainty that is due to the calibration', async () => {
    const { fit, samples } = await run(rows(5), { dilution: 'Dilution' });
    const [[, { estimate, result }]] = samples;
    const [ofFile] = await fromFile(fit, ['y,Dilution', '3,5'], { dilution: 'Dilution', budget: true });
    const exact = fit.stimulus(new AbsUncertainty(3, 0)).uncertainty;
    for (const { modelUncertainty } of [estimate, result, ofFile])
      expectClose(modelUncertainty, 5 * exact, 1e-12);
  });
});

test.each([
  [
    'only one has an uncertainty',
    'name,x,y,uy',
    LINE.map((y, i) => `c${i},${i + 1},${y},0.01`),
    ['S,,3.5,0.01', 'S,,3.51,'],
    {},
    'not-a-number',
  ],
  [
    'one has no internal standard',
    'name,x,y,IS',
    LINE.map((y, i) => `c${i},${i + 1},${y},100`),
    ['S,,2.5,100', 'S,,3.9,0'],
    { internalStandard: 'IS' },
    'not-a-number',
  ],
  [
    'one overflowed',
    'name,x,y',
    LINE.map((y, i) => `c${i},${i + 1},${y}`),
    ['S,,2.5', 'S,,OVRFLW', 'S,,2.51'],
    {},
    'ok',
  ],
  [
    'their uncertainties differ under a logarithm',
    'name,x,y,u(y) %',
    [10.1, 19.5, 41, 79, 162].map((y, i) => `c${i},${2 ** i},${y},5`),
    ['S,,30,1', 'S,,36,10'],
    { transformX: 'ln', transformY: 'ln' },
    'ok',
  ],
])(
  'replicates agree among the standards and in a file when %s',
  async (_, header, standards, samples, choices, status) => {
    const among = await run([header, standards, samples], { group: 'name', degree: 1, ...choices });
    const [later] = await fromFile(Fit.fromJSON(JSON.stringify(among.fit)), [header, samples], {
      group: 'name',
      internalStandard: choices.internalStandard,
    });
    const { result } = among.samples[0][1];
    expect([result.status, later.status]).toEqual([status, status]);
    if (status === 'ok') expectClose(numbersOf(result), numbersOf(later), 1e-12);
  },
);

test('a sample that gave no number keeps its row and its text, also when it is reopened', async () => {
  const samples = ['S1,Unknown,,OVRFLW', 'S2,Unknown,,2.5', 'S3,Unknown,,Undetermined', 'S4,Unknown,,'];
  const calibrated = await run(['Name,Type,x,y', LINE.map((y, i) => `c${i},Std,${i + 1},${y}`), samples]);
  expect(
    sampleCells([calibrated])
      .slice(1)
      .map((cells) => [cells[0], cells[1], cells[10]]),
  ).toEqual([
    ['S1', 'OVRFLW', 'not-a-number'],
    ['S2', 2.5, 'ok'],
    ['S3', 'Undetermined', 'not-a-number'],
    ['S4', '', 'not-a-number'],
  ]);
  expect(Fit.fromJSON(JSON.stringify(calibrated.fit)).annotations.samples).toEqual(
    calibrated.fit.annotations.samples,
  );
});

test('every result of a rejected run is marked, then and later', async () => {
  const rows = ['x,y', LINE.map((y, i) => `${i + 1},${y}`), ',2.5'];
  const warningsUnder = async (accept) => {
    const { fit, samples } = await run(rows, { accept });
    const reopened = Fit.fromJSON(JSON.stringify(fit));
    return [
      samples[0][1].row,
      convertReading(reopened, 'stimulus', '2.5').row,
      ...(await fromFile(reopened, ['y', '2.5'])),
    ].flatMap(({ warnings }) => warnings);
  };
  expect(await warningsUnder('0.01%')).toEqual(['RUN_REJECTED', 'RUN_REJECTED', 'RUN_REJECTED']);
  expect(await warningsUnder('5%')).toEqual([]);
});

describe('a blank that was not fitted', () => {
  const codesFor = async (blank, choices) => {
    const { fit } = await run(
      ['type,x,y', LINE.map((y, i) => `Std,${i + 1},${y}`), `Blank,,${blank}`],
      choices,
    );
    return fit.warnings.map(({ code }) => code).filter((code) => code === 'BLANK_NOT_CLEAN');
  };

  test('is warned of above the detection limit', async () => {
    const { fit, limits } = await run(['x,y', LINE.map((y, i) => `${i + 1},${y}`)], { limits: true });
    const at = (part) => fit.certainResponse(part * limits.detection, { extrapolate: true });
    expect([await codesFor(at(0.99)), await codesFor(at(1.01)), await codesFor(99)]).toEqual([
      [],
      ['BLANK_NOT_CLEAN'],
      ['BLANK_NOT_CLEAN'],
    ]);
  });

  test('is warned of above a fifth of the lowest standard, where there is no detection limit', async () => {
    expect([await codesFor(0.19, { weights: '1/x' }), await codesFor(0.21, { weights: '1/x' })]).toEqual([
      [],
      ['BLANK_NOT_CLEAN'],
    ]);
  });
});

test('a covariance of the responses is divided by the internal standard, as a column of uncertainties is', async () => {
  const rows = ['x,y,IS,sd', LINE.map((y, i) => `${i + 1},${y * (90 + 5 * i)},${90 + 5 * i},${1 + i}`)];
  const covY = fileOf(LINE.map((_, i) => LINE.map((_, j) => (i === j ? (1 + i) ** 2 : 0)).join()));
  const [byMatrix, byColumn] = await Promise.all(
    [{ covY }, { uy: 'sd' }].map((choices) => run(rows, { internalStandard: 'IS', degree: 1, ...choices })),
  );
  expectClose(byMatrix.fit.covariance, byColumn.fit.covariance, 1e-12);
});

describe('groups', () => {
  const rows = [
    'analyte,day,kind,x,y',
    ['Co', 'Ni'].flatMap((analyte) =>
      ['Mon', 'Tue'].flatMap((day) => [
        ...LINE.map((y, i) => `${analyte},${day},a,${i + 1},${y}`),
        `${analyte},${day},b,9,1`,
      ]),
    ),
  ].flat();

  test('are told apart by every column that is given', async () => {
    const choices = new Method({ by: ['analyte', 'day'], where: 'kind=a' }).toChoices();
    const { groups } = await calibrateEach(fileOf(rows), choices.by, choices);
    expect(groups.map(({ group, fit }) => [group, fit.standards.x.length])).toEqual([
      ['Co / Mon', 5],
      ['Co / Tue', 5],
      ['Ni / Mon', 5],
      ['Ni / Tue', 5],
    ]);
    expect(new Method({ by: 'day' }).flags).toEqual({ by: 'day' });
  });

  test('count the skipped rows of the whole table', async () => {
    const { groups } = await calibrateEach(fileOf(rows), 'day', { where: ['kind=a', 'analyte=Co'] });
    for (const { selection } of groups) expect(selection.notes.join()).toContain('Skipped 14 rows');
  });
});

test('a square may be written without its caret', () => {
  expect(['1/x2', '1/y2', '1/x²'].map((weights) => new Method({ weights }).toChoices().weights)).toEqual([
    '1/x^2',
    '1/y^2',
    '1/x^2',
  ]);
});
