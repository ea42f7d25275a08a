import type { Fit } from '@polycal/fit';
import { captionOf } from '../plots/captions.ts';
import { plotKindsOf } from '../plots/plot-data.ts';
import { renderPlot } from '../plots/render-plot.ts';
import { html, type Markup } from './markup.ts';

export function figures(fit: Fit): Promise<Markup[]> {
  return Promise.all(
    plotKindsOf(fit).map(async (kind) => {
      const { title, text } = captionOf(fit, kind);
      return html`<figure><h2>${title}</h2>${{ markup: await renderPlot(fit, kind) }}<figcaption>${text}</figcaption></figure>\n`;
    }),
  );
}
