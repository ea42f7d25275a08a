import { Fit } from '@polycal/fit';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { problemOf, simulatedCases } from '../../../../tools/reference/cases.ts';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { equationOf, formatFit, renderPlot, renderReport } from '../../src/index.ts';

const cases = simulatedCases().map((c) => [c.name, problemOf(c).solveDegree(c.expected.degree)]);
const line = { x: [1, 2, 3, 4, 5], y: [9.9, 20.2, 30, 39.8, 50.1] };

test.each(cases)('the printed equation of %s reproduces its curve', (_, fit) => {
  const [sum, where = 't = 0'] = equationOf(fit).slice(4).split(', where');
  const power = (digits) => [...digits].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.indexOf(digit)).join('') || 1;
  const body = sum
    .replace(/ x([⁰-⁹¹²³]*)/g, (_, digits) => ` * x ** ${power(digits)}`)
    .replace(/ T(\d+)\(t\)/g, ' * Math.cos($1 * Math.acos(t))');
  const f = new Function('x', `const t = ${where.split('t = ')[1].replace('2(', '2 * (')}; return ${body};`);
  const x = 0.3 * fit.domain[0] + 0.7 * fit.domain[1];
  expectClose(f(x), fit.certainResponse(x), 1e-11);
});

test.each(cases)('the report of %s is whole, and the same from the saved file', async (_, fit) => {
  const report = await renderReport(fit);
  expect(report).not.toMatch(/NaN|undefined|Infinity|<script|(?:src|href)=/);
  expect(parseHTML(report).document.querySelectorAll('svg')).toHaveLength(3);
  expect(await renderReport(Fit.fromJSON(JSON.stringify(fit)))).toBe(report);
});

test("users' text stays text", async () => {
  const text = '"><img src=x></title>&amp;\u001b[2J';
  const fit = problemOf(line)
    .solve()
    .annotate({
      stimulus: { name: text, unit: text },
      response: { name: text },
      labels: line.x.map(() => text),
      samples: [{ label: text, readings: [20] }],
      excluded: [{ x: 2, y: 40, label: text }],
      provenance: { files: [{ name: text, sha256: text }], options: [text], software: text, notes: [text] },
    });
  for (const markup of [await renderReport(fit), await renderPlot(fit, 'curve')]) {
    expect(markup).not.toContain('<img');
    expect(
      parseHTML(`<html><body>${markup}</body></html>`).document.querySelector('[aria-label="x-axis label"]')
        .textContent,
    ).toContain('"><img src=x></title>&amp;');
  }
  expect(formatFit(fit)).not.toContain('\u001b');
});

test('a million points give a small report that still shows the worst', async () => {
  const x = Array.from({ length: 1e6 }, (_, i) => i / 1e5);
  const y = x.map((at, i) => at + 0.01 * Math.sin(i * i) + (i === 123_456 ? 1 : 0));
  const report = await renderReport(problemOf({ x, y }).solveDegree(1));
  expect(report.length).toBeLessThan(200_000);
  expect(report).toContain('Row 123457');
});
