import { convertReading, Fit, readBack } from '@polycal/fit';
import { calibrate, calibrateEach, convertFile, fileNamesFor, sampleCells } from '@polycal/workflow';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { fileOf } from '../../../../tools/testing/files.ts';

// The residuals sum to zero, alone and times x, so the line is y = 2x.
const LINE = [
  [1, 2.1],
  [2, 3.9],
  [3, 5.9],
  [4, 8.1],
];
const typed = (word, more = '') => LINE.map(([x, y]) => `s${x},${word},${x},${y}${more}`);
const run = (rows, choices = {}, header = 'name,type,conc,area') =>
  calibrate(fileOf([header, ...rows]), { degree: 1, ...choices });
const valuesOf = ({ samples }) => samples.map(([, { row }]) => row.value);

describe('row types', () => {
  test.each([
    ['Cal', 'QC', 'Blank', 'Unknown'],
    ['STD', 'Quality Control', 'NTC', 'Analyte'],
    ['Standard 1', 'QC-low', 'Double Blank', 'SAMPLE'],
  ])(
    '%s, %s, %s and %s are recognised, and only standards are fitted',
    async (standard, check, blank, sample) => {
      const outcome = await run([
        ...typed(standard),
        `q,${check},2,5`,
        `b,${blank},,0.1`,
        `u,${sample},99,6`,
      ]);
      const { checks, blanks } = readBack(outcome.fit);
      expectClose(outcome.fit.power().coefficients, [0, 2], 1e-12, 1e-12);
      expectClose(
        [checks[0].readBack, checks[0].deviation, blanks[0].readBack, ...valuesOf(outcome)],
        [2.5, 25, 0.05, 3],
        1e-12,
      );
    },
  );

  test('a sample that happens to be the sum of the standards is not taken for their total', async () => {
    expect((await run([...typed('Std'), 'u,Sample,,20'])).samples).toHaveLength(1);
  });

  test('a word that is not known is named with its line', async () => {
    await expect(run([...typed('Std'), 'q,QC,2,5', 'k,Spike,2,9'])).rejects.toThrow(
      /Line 7.*"Spike" is not a type/,
    );
  });

  test('a condition on the type does not drop the samples in silence', async () => {
    const { selection } = await run([...typed('Std'), 'u,Unknown,,6'], { where: ['type=Std'] });
    expect(selection.warnings.join()).toMatch(/drops 1 row of samples/);
  });
});

describe('an internal standard', () => {
  const HEADER = 'name,type,conc,area,IS Area';
  const rows = [
    ...LINE.map(([x, y], i) => `s${x},Std,${x},${y * (1000 + 100 * i)},${1000 + 100 * i}`),
    'u,Sample,,1200,200',
  ];
  const choices = { internalStandard: 'IS Area' };

  test('gives the fit of the ratios, and a row where it is far from the others is named', async () => {
    const outcome = await run(rows, choices, HEADER);
    expectClose([...outcome.fit.power().coefficients, ...valuesOf(outcome)], [0, 2, 3], 1e-12, 1e-12);
    expect(outcome.selection.warnings.join()).toMatch(/17 %/);
  });

  test('gets a warning if it is not used', async () => {
    expect((await run(rows, {}, HEADER)).selection.remarks.at(-1)).toMatchObject({
      kind: 'warning',
      remedies: [{ method: { 'internal-standard': 'IS Area' } }],
    });
  });

  test('is remembered by the saved calibration, which then needs it of a file', async () => {
    const fit = Fit.fromJSON(JSON.stringify((await run(rows, choices, HEADER)).fit));
    const { bytes } = fileOf(['area,IS Area', '6000,1000']);
    await expect(convertFile(fit, 'stimulus', bytes)).rejects.toThrow(/ratios to an internal standard/);
    const values = [];
    for await (const batch of (await convertFile(fit, 'stimulus', bytes, choices)).batches)
      values.push(...batch.map(({ value }) => value));
    expectClose(values, [3], 1e-12);
  });

  test('of zero fails its sample alone', async () => {
    const { samples } = await run([...rows, 'v,Sample,,500,0'], choices, HEADER);
    expect(samples.map(([, { row }]) => row.status)).toEqual(['ok', 'not-a-number']);
  });
});

describe('samples', () => {
  const HEADER = 'name,type,conc,area,dilution';
  const numbersOf = ({ row }) => [row.value, row.uncertainty, row.low, row.high];

  test('a dilution multiplies the value, the uncertainty and the interval', async () => {
    const { samples } = await run(
      [...typed('Std', ','), 'a,Sample,,6,', 'b,Sample,,6,20'],
      { dilution: 'dilution' },
      HEADER,
    );
    expectClose(
      numbersOf(samples[1][1]),
      numbersOf(samples[0][1]).map((number) => 20 * number),
      1e-14,
    );
    expect(samples[1][1].row.dof).toBe(samples[0][1].row.dof);
  });

  test('rows of a group are replicates', async () => {
    const { fit, samples } = await run([...typed('Std'), 'a,Sample,,6', 'b,Sample,,4', 'a,Sample,,6.2'], {
      group: 'name',
    });
    expect(samples.map(([label]) => label)).toEqual(['a', 'b']);
    expectClose(numbersOf(samples[0][1]), numbersOf(convertReading(fit, 'stimulus', [6, 6.2])), 1e-14);
  });

  test('one out of range has its side and its reading, and one below a limit says so', async () => {
    const rows = [0, 1, 2, 3, 4, 5].map((x) => `s,Std,${x},${2 * x + (x % 2 ? 0.1 : -0.1)}`);
    const readings = [-3, 0.2, 0.8, 6, 30].map((y) => `u,Sample,,${y}`);
    const outcome = await run([...rows, ...readings], { limits: true });
    const { detection, quantification } = outcome.limits;
    expect([0.1 < detection, detection < 0.4, 0.4 < quantification, quantification < 3]).not.toContain(false);
    expect(outcome.samples.map(([, { row, reading }]) => [reading, row.side, ...row.warnings])).toEqual([
      [-3, 'below', 'BELOW_DETECTION_LIMIT'],
      [0.2, null, 'BELOW_DETECTION_LIMIT'],
      [0.8, null, 'BELOW_QUANTIFICATION_LIMIT'],
      [6, null],
      [30, 'above'],
    ]);
  });

  test('on a falling curve, a high response is a stimulus below the range', async () => {
    const { samples } = await run([...LINE.map(([x, y]) => `s,Std,${x},${10 - y}`), 'u,Sample,,12']);
    expect(samples[0][1].row.side).toBe('below');
  });

  test('their cells keep numbers as numbers, with U = k·u', async () => {
    const [header, cells] = sampleCells([await run([...typed('Std'), 'a,Sample,,6'])]);
    const { sample, value, uncertainty, U, k, high } = Object.fromEntries(
      header.map((name, j) => [name, cells[j]]),
    );
    expect(sample).toBe('a');
    // Student's t at 2 degrees of freedom has the closed form (2p − 1)/√(2p(1 − p)).
    expectClose([value, k, U, high], [3, 0.95 / Math.sqrt(2 * 0.975 * 0.025), k * uncertainty, 3 + U], 1e-10);
  });
});

describe('many curves', () => {
  const file = fileOf([
    'name,type,conc,area,analyte',
    ...typed('Std', ',A'),
    's,Std,1,5,B',
    ...LINE.map(([x, y]) => `s,Std,${x},${3 * y},C`),
    'u,Sample,,6,A',
  ]);

  test('each is the calibration that a condition gives, and one that fails stops no other', async () => {
    const { groups } = await calibrateEach(file, 'analyte', { degree: 1 });
    expect(groups.map(({ group, ok }) => [group, ok])).toEqual([
      ['A', true],
      ['B', false],
      ['C', true],
    ]);
    for (const { group, fit } of [groups[0], groups[2]])
      expect(fit.id).toBe((await calibrate(file, { degree: 1, where: [`analyte=${group}`] })).fit.id);
  });

  test('names that differ only in their spelling get a warning', async () => {
    const mixed = fileOf(['name,type,conc,area,analyte', ...typed('Std', ',Lead'), 's,Std,5,10,LEAD.']);
    expect((await calibrateEach(mixed, 'analyte')).warnings.join()).toMatch(
      /"Lead" and "LEAD." were fitted apart/,
    );
  });

  test('a column that is not there is one error', async () => {
    expect(await calibrateEach(file, 'analyte', { y: ['nope'] })).toMatchObject({
      ok: false,
      error: { code: 'UNKNOWN_COLUMN' },
    });
  });

  test('names become safe and distinct file names', () => {
    expect(fileNamesFor(['../a/b', 'a_b', 'Pb', 'PB', 'CON', '', 'β-HCH'])).toEqual([
      'a_b-2',
      'a_b',
      'Pb',
      'PB-2',
      'CON_',
      'unnamed',
      'β-HCH',
    ]);
    fc.assert(
      fc.property(
        fc.array(fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('a', 'A', 'a-2', 'a/'))),
        (names) => {
          const files = fileNamesFor(names);
          expect(new Set(files.map((name) => name.toLowerCase())).size).toBe(names.length);
          expect(
            files.filter((name) => /^$|^[.-]|[\\/:*?"<>|\s]/.test(name) || Buffer.byteLength(name) > 250),
          ).toEqual([]);
        },
      ),
    );
  });
});
