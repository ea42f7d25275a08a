import type { Fit } from '@polycal/fit';
import { ReportError } from '../words/error.ts';
import type { PlotKind } from './plot-data.ts';
import { plotKindsOf } from './plot-data.ts';

/** Options of `renderPlot`. */
export interface PlotOptions {
  /** The width of the plot in pixels, 200 or more. Default 680. */
  readonly width?: number;
  /** Whether to draw the plot for a dark page. Default false. */
  readonly dark?: boolean;
}

/** One plot as SVG. Each standard's mark has the `aria-label` `Row N`. Rejects with `INVALID_OPTION`. */
export async function renderPlot(fit: Fit, kind: PlotKind, options: PlotOptions = {}): Promise<string> {
  const { width = 680, dark = false } = options;
  if (fit.definition && kind === 'residuals')
    throw new ReportError(
      'INVALID_OPTION',
      'The calibration was defined by its coefficients. It has no standards, and so no residuals.',
    );
  if (!plotKindsOf(fit).includes(kind) || !(width >= 200 && width < Infinity)) {
    throw new ReportError(
      'INVALID_OPTION',
      `Cannot plot "${kind}" at width ${width}. Give one of ${plotKindsOf(fit).join(', ')}, and 200 or more.`,
    );
  }
  // These take most of a second to load, so only those who plot pay for them.
  const { drawPlot } = await import('./draw-plot.ts');
  return drawPlot(fit, kind, width, dark, await documentToDrawIn());
}

export const documentToDrawIn = async (): Promise<Document> =>
  globalThis.document ?? (await import('linkedom')).parseHTML('<html></html>').document;
