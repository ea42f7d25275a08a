import * as Plot from '@observablehq/plot';
import type { Fit, Pattern } from '@polycal/fit';
import { oneLine, shortened, unitOf, withUnit } from '../words/wording.ts';
import { LINEAR } from './axis.ts';
import type { Drawing, Palette } from './drawing.ts';
import { rowLabel } from './drawing.ts';
import type { Dot } from './plot-data.ts';
import { dotsOf, MOST_DOTS } from './plot-data.ts';
import type { View } from './view.ts';

/** A standard, with where it is drawn and the line that it is on. */
interface Placed extends Dot {
  readonly across: number;
  readonly error: number;
  readonly line: string;
}

/** More groups than this are not named, since their names would hide each other. */
const MOST_NAMED = 8;

/** The mean residual at each place on one line, from left to right. */
function meansOf(dots: readonly Placed[]): { across: number; error: number }[] {
  const places = [...new Set(dots.map(({ across }) => across))].sort((a, b) => a - b);
  return places.map((across) => {
    const here = dots.filter((dot) => dot.across === across);
    return { across, error: here.reduce((sum, { error }) => sum + error, 0) / here.length };
  });
}

/** The residuals in the unit of the response: against the stimulus with a line for each group, or against the quantity that they follow. */
export const patternDrawing =
  (kind: Pattern['kind']) =>
  (fit: Fit, view: View, palette: Palette): Drawing => {
    const {
      name = '',
      groups,
      values,
    } = fit.annotations.patterns?.find((pattern) => pattern.kind === kind) ?? {};
    const standards = dotsOf(fit, MOST_DOTS);
    const fitted = fit.responseBatch(
      standards.map(({ x }) => x),
      0,
    ).values;
    const dots = standards.map(
      (dot, i): Placed => ({
        ...dot,
        across: groups ? view.x.place(dot.x) : (values?.[dot.index] ?? Number.NaN),
        error: dot.y - fitted[i],
        line: groups?.[dot.index] ?? (kind === 'drift' ? String(dot.x) : ''),
      }),
    );
    const lines = [...new Set(dots.map(({ line }) => line))];
    const marks = lines.flatMap((line, k) => {
      const own = dots.filter((dot) => dot.line === line);
      const colour = groups ? palette.groups[k % palette.groups.length] : palette.ink;
      const at = { x: 'across', y: 'error' };
      const isNamed = groups !== undefined && lines.length <= MOST_NAMED;
      const key = {
        frameAnchor: 'top-left',
        dx: 8 + 90 * (k % 4),
        dy: 6 + 14 * Math.floor(k / 4),
        fill: colour,
        fontWeight: 'bold',
        stroke: palette.paper,
        strokeWidth: 4,
      } as const;
      return [
        line === ''
          ? []
          : Plot.line(meansOf(own), { ...at, stroke: groups ? colour : palette.guide, strokeWidth: 1.2 }),
        Plot.dot(own, { ...at, r: 3, fill: colour, ariaLabel: rowLabel }),
        isNamed ? Plot.text([shortened(oneLine(line), 12)], key) : [],
      ];
    });
    const errors = dots.map(({ error }) => error);
    // The names of the groups stand above the points.
    const headroom = groups
      ? Plot.ruleY([Math.max(...errors) + 0.3 * (Math.max(...errors) - Math.min(...errors))], {
          stroke: 'none',
        })
      : [];
    return {
      label: withUnit('Response − curve', unitOf(fit, 'response')),
      y: LINEAR,
      height: 240,
      across: groups ? undefined : oneLine(name),
      marks: [Plot.ruleY([0], { stroke: palette.guide }), headroom, ...marks],
    };
  };
