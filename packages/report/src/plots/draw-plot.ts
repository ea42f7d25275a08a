import type { Fit } from '@polycal/fit';
import { titleOf } from '../words/wording.ts';
import { LINEAR } from './axis.ts';
import { curveDrawing } from './curve.ts';
import { DARK, LIGHT } from './drawing.ts';
import { patternDrawing } from './pattern.ts';
import type { PlotKind } from './plot-data.ts';
import { residualsDrawing } from './residuals.ts';
import { toSvg } from './to-svg.ts';
import { uncertaintyDrawing } from './uncertainty.ts';
import { viewOf } from './view.ts';

const DRAWINGS = {
  curve: curveDrawing,
  residuals: residualsDrawing,
  uncertainty: uncertaintyDrawing,
  influence: patternDrawing('influence'),
  hysteresis: patternDrawing('hysteresis'),
  drift: patternDrawing('drift'),
};

export function drawPlot(fit: Fit, kind: PlotKind, width: number, dark: boolean, document: Document): string {
  const palette = dark ? DARK : LIGHT;
  const view = viewOf(fit);
  const drawing = DRAWINGS[kind](fit, view, palette);
  return toSvg(
    drawing,
    drawing.across === undefined ? view.x : LINEAR,
    drawing.across ?? titleOf(fit, 'stimulus'),
    { width, palette, document },
  );
}
