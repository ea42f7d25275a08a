import { ProblemBuilder } from '@polycal/fit';
import { captionOf, renderPlot } from '@polycal/report';
import { expect, test } from 'vitest';

const wobble = (i) => 1 + 0.02 * Math.sin(7 * i + 1);
const fitOf = (x, of) => new ProblemBuilder(x, x.map(of)).build().solveDegree(1);

async function dotsIn(fit, kind) {
  const svg = await renderPlot(fit, kind);
  expect(svg).not.toMatch(/NaN|Infinity/);
  const attribute = (tag, name) => Number(tag.match(new RegExp(` ${name}="([^"]*)"`))[1]);
  const dots = svg.match(/<circle[^>]*>/g).map((tag) => [attribute(tag, 'cx'), attribute(tag, 'cy')]);
  return [...new Map(dots.map((dot) => [dot.join(), dot])).values()];
}

test.each([[[]], [[0]]])('over four decades no two standards overlap, with blanks at %j', async (blanks) => {
  const x = [...blanks, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000];
  const fit = fitOf(x, (each, i) => 950 * each * wobble(i) - 2);
  const dots = await dotsIn(fit, 'curve');
  expect(dots).toHaveLength(x.length);
  for (const [i, [across, up]] of dots.slice(1).entries())
    expect(Math.min(across - dots[i][0], dots[i][1] - up)).toBeGreaterThan(10);
  expect([captionOf(fit, 'residuals').title, (await dotsIn(fit, 'residuals')).length]).toEqual([
    'Residuals in percent',
    9,
  ]);
});

test('evenly spaced standards keep linear axes, however small the first', async () => {
  const fit = fitOf([1, 200, 400, 600, 800, 1000], (x, i) => 3 * x * wobble(i));
  const across = (await dotsIn(fit, 'curve')).map(([each]) => each);
  expect(across[3] - across[2]).toBeCloseTo(across[5] - across[4], 1);
});

test('a thermometer shows its correction, and residuals in its unit', async () => {
  const unit = { unit: '°C' };
  const fit = fitOf([0, 25, 50, 75, 100], (x, i) => 1.002 * x + 0.1 * wobble(i)).annotate({
    stimulus: unit,
    response: unit,
  });
  const heights = (await dotsIn(fit, 'curve')).map(([, up]) => up);
  // It reads higher and higher, so its correction falls, which is down the page.
  expect(heights).toEqual(heights.toSorted((a, b) => a - b));
  expect(await renderPlot(fit, 'curve')).toContain('Correction (°C)');
  expect(await renderPlot(fit, 'residuals')).toContain('Read back − stated (°C)');
});
