import type { Fit } from '@polycal/fit';
import { oneLine } from '../words/wording.ts';
import { MOST_BARS, MOST_DOTS, type PlotKind } from './plot-data.ts';
import { type View, viewOf } from './view.ts';

/** What belongs above and below a plot. */
export interface Caption {
  /** A few words. */
  readonly title: string;
  /** How to read it. */
  readonly text: string;
}

type Sentences = readonly (string | false)[];

function ofStandards(fit: Fit): Sentences {
  const count = fit.standards.x.length;
  return [
    count > MOST_DOTS && `A spread of the ${count} points is drawn, with the largest residuals among them.`,
    fit.diagnostics().suspects.length > 0 && 'Ringed points are unusually far from the curve.',
  ];
}

function ofCurve(fit: Fit, { correction, lowest }: View): [string, Sentences] {
  return [
    correction ? 'Correction' : fit.definition ? 'The curve' : 'Standards and curve',
    [
      correction && 'The correction is the stimulus less the response, which are taken to share a unit.',
      fit.annotations.tolerance !== undefined && 'The dashed lines are the tolerance.',
      lowest !== undefined &&
        `The stimulus is on a logarithmic axis${fit.domain[0] > 0 ? '' : ', which turns linear near zero'}.`,
      !fit.definition &&
        fit.standards.x.length <= MOST_BARS &&
        'Bars are one standard uncertainty; they and the band may be too small to see.',
      'The band is the 95 % interval of the curve.',
      ...ofStandards(fit),
      Boolean(fit.annotations.excluded?.length) && 'Crosses are excluded standards.',
    ],
  ];
}

function ofResiduals(fit: Fit, { residuals }: View): [string, Sentences] {
  return [
    { weighted: 'Weighted residuals', percent: 'Residuals in percent', unit: 'Residuals' }[residuals],
    [
      'For a good model they show no pattern, and about 19 in 20 lie between the dashed lines.',
      residuals === 'percent' &&
        fit.standards.x.includes(0) &&
        'A standard at zero has no percentage, and is not drawn.',
      ...ofStandards(fit),
    ],
  ];
}

function ofUncertainty({ assumptions }: Fit): [string, Sentences] {
  const text = assumptions.knowsScatter
    ? 'Solid: a value read back from one reading. Dashed: the part due to the calibration.'
    : 'The part due to the calibration. The uncertainty of a reading adds to it.';
  return ['Uncertainty across the range', [text]];
}

function ofInfluence({ annotations }: Fit): [string, Sentences] {
  const { name = 'a column', groups } = annotations.patterns?.find(({ kind }) => kind === 'influence') ?? {};
  return [
    `Residuals by ${oneLine(name)}`,
    [
      groups
        ? 'A line joins the means of each group. Were there no influence, the lines would cross at random.'
        : 'Were there no influence, the points would show no trend.',
    ],
  ];
}

const ofHysteresis = (): [string, Sentences] => [
  'Residuals going up and going down',
  ['A line joins the means of each direction. The gap between them is the hysteresis.'],
];

const ofDrift = (): [string, Sentences] => [
  'Residuals in the order of the rows',
  ['A line joins the readings of each level. Without drift the lines would show no trend.'],
];

/** The words for a plot of `renderPlot`, which chooses its axes and units to suit the calibration. */
export function captionOf(fit: Fit, kind: PlotKind): Caption {
  const ofKind = {
    curve: ofCurve,
    residuals: ofResiduals,
    uncertainty: ofUncertainty,
    influence: ofInfluence,
    hysteresis: ofHysteresis,
    drift: ofDrift,
  };
  const [title, sentences] = ofKind[kind](fit, viewOf(fit));
  return { title, text: sentences.filter(Boolean).join(' ') };
}
