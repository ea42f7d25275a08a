import { Fit, ProblemBuilder } from '@polycal/fit';
import { expect, test } from 'vitest';
import { remindersOf, renderReport } from '../../src/index.ts';

const fit = new ProblemBuilder([1, 2, 3, 4, 5, 6], [1.1, 1.9, 3.1, 3.9, 5.1, 5.9])
  .withDependentUncertainty(0.01)
  .build()
  .solveDegree(1);

test('a report gives the reason for a remedy, and no flag', async () => {
  const report = await renderReport(fit);
  expect(report).toContain(fit.warnings[0].remedies[0].reason);
  expect(report).not.toContain('--cautious');
});

test('a warning that was saved with its flags in its text still shows, without them', async () => {
  const message = 'The replicates of a level share an error, so intervals are too narrow. Pass --cautious.';
  const old = Fit.fromJSON({ ...fit.toJSON(), warnings: [{ code: 'REPLICATES_NOT_INDEPENDENT', message }] });
  expect(old.toJSON().warnings).toEqual([{ code: 'REPLICATES_NOT_INDEPENDENT', message }]);
  for (const text of [await renderReport(old), remindersOf(old).join()]) {
    expect(text).toContain('share an error, so intervals are too narrow.');
    expect(text).not.toContain('--cautious');
  }
});
