import { ProblemBuilder } from '@polycal/fit';
import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { convertFile } from '../../src/index.ts';

// y = 10x, and the curve has a variance of 0.2²/5 at x = 3.
const fit = new ProblemBuilder([1, 2, 3, 4, 5], [10, 20, 30, 40, 50])
  .withDependentUncertainty(0.2)
  .build()
  .solve();

async function convert(text, choices) {
  const remarks = [];
  const onRemark = (kind, message) => remarks.push(`${kind}: ${message}`);
  const { batches } = await convertFile(fit, 'stimulus', new TextEncoder().encode(text), {
    ...choices,
    onRemark,
  });
  const results = [];
  for await (const batch of batches) results.push(...batch);
  return { results, remarks };
}

test('ten failures are explained, and all are counted', async () => {
  const { results, remarks } = await convert(`signal\n30\n${'99\n'.repeat(25)}`);
  expect(results).toHaveLength(26);
  expect(remarks.filter((remark) => remark.includes('is above the calibrated range'))).toHaveLength(10);
  expect(remarks.at(-1)).toBe('error: Converted 1 of 26; 25 out of range.');
});

test("a group's stated uncertainties are combined, and may not be given for only some", async () => {
  const text = 'well,signal,u(y)\nA,29.9,0.3\nB,30,0.1\nA,30.1,0.4\nB,30,\n';
  const { results, remarks } = await convert(text, { group: 'well' });
  expectClose([results[0].value, results[0].uncertainty], [3, Math.sqrt(0.25 ** 2 + 0.04 / 5) / 10], 1e-13);
  expect(results[1].status).toBe('not-a-number');
  expect(remarks.join()).toContain('Group "B": Only some of its readings have an uncertainty');
});
