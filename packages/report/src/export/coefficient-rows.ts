import { type Fit, Series } from '@polycal/fit';
import { unitOf } from '../words/wording.ts';

type Cell = string | number;

const COLUMNS: Readonly<Record<string, (fit: Fit) => Cell>> = {
  group: ({ annotations }) => annotations.group ?? '',
  id: ({ id }) => id,
  degree: ({ degree }) => degree,
  low: ({ domain }) => domain[0],
  high: ({ domain }) => domain[1],
  response_low: ({ responseRange }) => responseRange[0],
  response_high: ({ responseRange }) => responseRange[1],
  x_unit: (fit) => unitOf(fit, 'stimulus'),
  y_unit: (fit) => unitOf(fit, 'response'),
  x_transform: ({ transforms }) => transforms.stimulus?.name ?? '',
  y_transform: ({ transforms }) => transforms.response?.name ?? '',
  warnings: ({ warnings, annotations }) =>
    [
      ...(annotations.acceptance?.passed === false ? ['RUN_REJECTED'] : []),
      ...warnings.map(({ code }) => code),
    ].join(' '),
};

/**
 * A header, and a row for each calibration: its group, id, range and warnings, and the coefficients a0, a1, … of the
 * response in powers of the stimulus, or of their transforms. If powers lose digits for any, Chebyshev coefficients follow.
 */
export function coefficientRows(fits: readonly Fit[]): (string | number)[][] {
  const terms = Array.from(
    { length: 1 + fits.reduce((most, { degree }) => Math.max(most, degree), 0) },
    (_, k) => k,
  );
  const losesDigits = fits.some(({ warnings }) =>
    warnings.some(({ code }) => code === 'ILL_CONDITIONED_POWER_FORM'),
  );
  const forms = Object.entries({
    a: (fit: Fit) => fit.power().coefficients,
    ...(losesDigits && { chebyshev: (fit: Fit) => Series.from(fit.series).coefficients }),
  });
  return [
    [...Object.keys(COLUMNS), ...forms.flatMap(([name]) => terms.map((k) => `${name}${k}`))],
    ...fits.map((fit) => [
      ...Object.values(COLUMNS).map((cell) => cell(fit)),
      ...forms.map(([, of]) => of(fit)).flatMap((coefficients) => terms.map((k) => coefficients[k] ?? 0)),
    ]),
  ];
}
