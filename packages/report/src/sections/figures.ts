import type { Fit } from '@polycal/fit';
import { MOST_DOTS, type PlotKind } from '../plots/plot-data.ts';
import { renderPlot } from '../plots/render-plot.ts';
import { html, type Markup } from './markup.ts';

export async function figures(fit: Fit): Promise<Markup[]> {
  const count = fit.standards.x.length;
  const marks = [
    count > MOST_DOTS && `A spread of the ${count} points is drawn, with the largest residuals among them.`,
    fit.diagnostics().suspects.length > 0 && 'Ringed points are unusually far from the curve.',
  ];
  const captions: [PlotKind, string, (string | false)[]][] = [
    [
      'curve',
      'Standards and curve',
      [
        count <= 200 && 'Bars are one standard uncertainty; they and the band may be too small to see.',
        'The band is the 95 % interval of the curve.',
        ...marks,
        Boolean(fit.annotations.excluded?.length) && 'Crosses are excluded standards.',
      ],
    ],
    [
      'residuals',
      'Weighted residuals',
      ['For a good model they show no pattern, and about 19 in 20 lie between the dashed lines.', ...marks],
    ],
    [
      'uncertainty',
      'Uncertainty across the range',
      [
        fit.assumptions.knowsScatter
          ? 'Solid: a value read back from one reading. Dashed: the part due to the calibration.'
          : 'The part due to the calibration. The uncertainty of a reading adds to it.',
      ],
    ],
  ];
  return Promise.all(
    captions.map(
      async ([kind, title, notes]) =>
        html`<figure><h2>${title}</h2>${{ markup: await renderPlot(fit, kind) }}<figcaption>${notes.filter(Boolean).join(' ')}</figcaption></figure>\n`,
    ),
  );
}
