import { createHash } from 'node:crypto';
import { convertReading, Fit, ProblemBuilder } from '@polycal/fit';
import { renderReport } from '@polycal/report';
import { expect, test } from 'vitest';

const fit = new ProblemBuilder([1, 2, 3, 4], [2.1, 3.9, 5.9, 8.1])
  .withDependentUncertainty([0.111, 0.122, 0.133, 0.144])
  .withIndependentSharedError(0.0155)
  .cautious()
  .build()
  .solve()
  .annotate({
    samples: [{ label: 'well', readings: [5], uncertainty: 0.1 }],
    excluded: [{ x: 5, y: 3, reason: '<spilt>' }],
    facts: [{ key: 'serial', value: '<A-1>' }],
  });
const digestOf = async (...given) =>
  (await renderReport(...given)).match(/Record digest<\/dt><dd><code>(\w+)/)[1];

test('the verdict, the facts, a place to sign and the samples come before any plot', async () => {
  const [first] = (await renderReport(fit)).split('<svg');
  expect(first).toMatch(
    /class="verdict[\s\S]*serial.*&#60;A-1&#62;[\s\S]*signature[\s\S]*>well<[\s\S]*one standard uncertainty/,
  );
  expect(first).toMatch(new RegExp(`class="running".*${fit.id}`));
});

test('it shows the uncertainties as they were stated, and the reasons for exclusions', async () => {
  const report = await renderReport(fit);
  for (const text of ['>0.111<', '>0.144<', '>0.0155<', '&#60;spilt&#62;']) expect(report).toContain(text);
});

test('the digest is that of the saved file, before and after it is opened', async () => {
  const saved = `${JSON.stringify(fit)}\n`;
  const expected = createHash('sha256').update(saved).digest('hex');
  expect([await digestOf(fit), await digestOf(Fit.fromJSON(saved))]).toEqual([expected, expected]);
});

test('whatever changes the report under the same id changes the digest', async () => {
  const edited = Fit.fromJSON(JSON.stringify(fit).replace('"readings":[5]', '"readings":[5.1]'));
  expect(edited.id).toBe(fit.id);
  const readings = { wanted: 'stimulus', results: [['a', convertReading(fit, 'stimulus', '4')]] };
  const digests = await Promise.all([
    digestOf(fit),
    digestOf(edited),
    digestOf(fit.annotate({ facts: [] })),
    digestOf(fit, { coverage: 0.99 }),
    digestOf(fit, { u: 0.1 }),
    digestOf(fit, { readings }),
  ]);
  expect(new Set(digests).size).toBe(digests.length);
});
