import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { ProblemBuilder } from '../../src/index.ts';
import { line, reading, x } from '../line.ts';

test('end standards read back; beyond them the error carries the estimate', () => {
  expect(line.responseRange).toEqual([9.9, 50.1]);
  expect(line.stimulus(reading(50.1))).toMatchObject({ value: expect.closeTo(5.01, 12), extrapolated: true });
  expect(line.tryStimulus(reading(5000)).error).toMatchObject({
    code: 'OUT_OF_RANGE',
    estimate: { value: expect.closeTo(500, 9) },
  });
  expect(line.tryResponse(reading(0)).error).toMatchObject({
    code: 'OUT_OF_RANGE',
    estimate: { extrapolated: true },
  });
  expectClose(line.certainStimulus(-30, { extrapolate: true, guess: 1e9 }), -3, 1e-13);
});

test('extrapolation stops where the curve turns', () => {
  const fit = new ProblemBuilder(
    x,
    x.map((at) => 36 - (at - 6) ** 2),
  )
    .build()
    .solve();
  expectClose(fit.certainStimulus(35.99, { extrapolate: true }), 5.9, 1e-11);
  const { error } = fit.tryStimulus(reading(37), { extrapolate: true });
  expect([error.code, error.estimate]).toEqual(['OUT_OF_RANGE', undefined]);
});

test('a curve that turns over inverts only where there is one solution', () => {
  const fit = new ProblemBuilder(
    x,
    x.map((at) => (at - 2) ** 2),
  )
    .build()
    .solveDegree(2);
  expectClose(fit.certainStimulus(4), 4, 1e-14);
  expectClose(fit.tryStimulus(reading(0.25)).error.solutions, [1.5, 2.5], 1e-13);
  expect([...fit.stimulusBatch([4, 0.25], 0.1).status]).toEqual([0, 2]);
});
