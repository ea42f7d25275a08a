import * as Plot from '@observablehq/plot';
import type { Fit } from '@polycal/fit';
import { unitOf, withUnit } from '../words/wording.ts';
import { LINEAR } from './axis.ts';
import { type Drawing, type Palette, standardMarks } from './drawing.ts';
import { type Dot, dotsOf, MOST_DOTS } from './plot-data.ts';
import type { View } from './view.ts';

/** A standard with the error of its read-back, and twice the standard uncertainty that was expected of that. */
interface ReadBackDot extends Dot {
  readonly error: number;
  readonly expected: number;
}

function readBackDots(fit: Fit, inPercent: boolean): ReadBackDot[] {
  const dots = dotsOf(fit, MOST_DOTS).filter(({ x }) => !inPercent || x !== 0);
  const responses = dots.map(({ y }) => y);
  const { values, uncertainties } = fit.stimulusBatch(
    responses,
    dots.map(({ uy }) => uy),
    { extrapolate: true },
  );
  const ofCurve = fit.stimulusBatch(responses, 0, { extrapolate: true }).uncertainties;
  return dots.map((dot, i) => {
    const factor = inPercent ? 100 / Math.abs(dot.x) : 1;
    const variance = Math.max(0, uncertainties[i] ** 2 - ofCurve[i] ** 2) + dot.ux ** 2;
    return { ...dot, error: factor * (values[i] - dot.x), expected: 2 * factor * Math.sqrt(variance) };
  });
}

export function residualsDrawing(fit: Fit, view: View, palette: Palette): Drawing {
  const dashed = { stroke: palette.guide, strokeDasharray: '4 4' };
  const zero = Plot.ruleY([0], { stroke: palette.curve });
  // The frame spans the domain, though a blank has no percentage, so that the plots line up.
  const span = Plot.ruleX(fit.domain.map(view.x.place), { stroke: 'none' });
  if (view.residuals === 'weighted') {
    const dots = standardMarks(dotsOf(fit, MOST_DOTS), view.x, ({ residual }) => residual, palette);
    const marks = [span, zero, Plot.ruleY([-2, 2], dashed), dots];
    return { label: 'Residual / its standard uncertainty', y: LINEAR, height: 210, marks };
  }
  const inPercent = view.residuals === 'percent';
  const dots = readBackDots(fit, inPercent).sort((a, b) => a.x - b.x);
  // Limits far beyond the residuals, as those of an unweighted fit are at its low end, would flatten them.
  const reach =
    3 *
    Math.max(
      ...dots.map(({ error }) => Math.abs(error) || 0),
      Math.min(...dots.map(({ expected }) => expected || Infinity)),
    );
  const levels = dots.filter(({ x }, i) => x !== dots[i - 1]?.x);
  const guides = [-1, 1].map((sign) =>
    Plot.line(levels, {
      x: ({ x }: ReadBackDot) => view.x.place(x),
      y: ({ expected }: ReadBackDot) => (expected <= reach ? sign * expected : Number.NaN),
      ...dashed,
    }),
  );
  return {
    label: withUnit('Read back − stated', inPercent ? '%' : unitOf(fit, 'stimulus')),
    y: LINEAR,
    height: 210,
    marks: [span, zero, ...guides, standardMarks(dots, view.x, ({ error }) => error, palette)],
  };
}
