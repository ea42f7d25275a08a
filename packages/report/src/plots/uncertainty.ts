import * as Plot from '@observablehq/plot';
import type { Fit } from '@polycal/fit';
import { nameOf, shortened, unitOf, withUnit } from '../words/wording.ts';
import { LINEAR } from './axis.ts';
import type { Drawing, Palette } from './drawing.ts';
import { uncertaintiesOf } from './plot-data.ts';
import type { View } from './view.ts';

export function uncertaintyDrawing(fit: Fit, view: View, palette: Palette): Drawing {
  // On a logarithmic axis an uncertainty shows only as a percentage of its stimulus.
  const inPercent =
    view.lowest !== undefined || ['ln', 'log10'].includes(fit.transforms.stimulus?.name ?? '');
  const line = uncertaintiesOf(fit, view.x).map(({ x, model, total }) => {
    const factor = inPercent ? (x >= (view.lowest ?? 0) ? 100 / x : Number.NaN) : 1;
    return { x: view.x.place(x), model: factor * model, total: factor * total };
  });
  const stroke = palette.curve;
  return {
    label: withUnit(
      `Standard uncertainty of ${shortened(nameOf(fit, 'stimulus'), 24)}`,
      inPercent ? '%' : unitOf(fit, 'stimulus'),
    ),
    y: LINEAR,
    height: 210,
    marks: [
      Plot.ruleY([0], { stroke: palette.guide }),
      Plot.line(line, {
        x: 'x',
        y: 'model',
        stroke,
        strokeDasharray: fit.assumptions.knowsScatter ? '5 4' : undefined,
      }),
      Plot.line(line, { x: 'x', y: 'total', stroke }),
    ],
  };
}
