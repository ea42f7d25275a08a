// The controls that stand for the flags of `polycal fit`, in the order and the groups of the page.
import { ScoringStrategy } from '@polycal/fit';

export type Options = readonly (readonly [value: string, text: string])[];

/** `list` is several values with semicolons between them. */
export type Control = { readonly flag: string; readonly label: string } & (
  | { readonly kind: 'tick' | 'file' }
  | { readonly kind: 'text' | 'list'; readonly hint: string }
  | { readonly kind: 'choice'; readonly options: Options }
);

const tick = (flag: string, label: string): Control => ({ flag, label, kind: 'tick' });
const file = (flag: string, label: string): Control => ({ flag, label, kind: 'file' });
const text = (flag: string, label: string, hint: string): Control => ({ flag, label, kind: 'text', hint });
const list = (flag: string, label: string, hint: string): Control => ({ flag, label, kind: 'list', hint });

function choice(flag: string, label: string, unset: string, values: readonly string[]): Control {
  const options = values.map((value) => [value, value.replace('^2', '²')] as const);
  return { flag, label, kind: 'choice', options: [['', unset], ...options] };
}

const DEGREES = Array.from({ length: 12 }, (_, i) => String(i + 1));
const TRANSFORMS = ['ln', 'log10', 'sqrt', 'reciprocal', 'reciprocal-kelvin'];

export const COMMON: readonly Control[] = [
  tick('cautious', 'Cautious fit (if unsure, tick this)'),
  choice('degree', 'Degree', 'choose for me', DEGREES),
  choice('weights', 'Weights', 'none', ['1/x', '1/x^2', '1/y', '1/y^2']),
  text('accept', 'Accept the run within', '10%, 0.05 or ich-m10'),
];

export const FOLDED: Readonly<Record<string, readonly Control[]>> = {
  Uncertainties: [
    text('uy', 'Uncertainty of every response', 'such as 0.004 or 2%'),
    text('ux', 'Uncertainty of every stimulus', 'such as 0.01 or 1%'),
    text('u', "Uncertainty of a sample's reading", 'such as 0.004 or 2%'),
    list('shared-ux', 'Shared error of the stimuli', 'such as 0.02; 1%'),
    list('shared-uy', 'Shared error of the responses', 'such as 0.002'),
    text('k', 'Coverage factor of those given', '1 if they are standard'),
    tick('estimate-scale', 'Scale the uncertainties to the scatter'),
    file('cov-x', 'Covariance of the stimuli'),
    file('cov-y', 'Covariance of the responses'),
    file('cov-xy', 'Covariance between the two'),
  ],
  'Shape of the curve': [
    choice('transform-x', 'Transform of the stimulus', 'none', TRANSFORMS),
    choice('transform-y', 'Transform of the response', 'none', TRANSFORMS),
    text('powers', 'Only these powers', 'such as 0,1,3'),
    choice('max-degree', 'Highest to try', '6', DEGREES),
    choice(
      'score',
      'Choose by',
      'auto',
      Object.values(ScoringStrategy).filter((name) => name !== 'auto'),
    ),
    tick('through-origin', 'Through the origin'),
    text('through', 'Through the point', 'x,y'),
    text('domain', 'Valid range', 'low,high'),
    tick('allow-non-monotonic', 'Allow a curve that turns over'),
  ],
  'Detection limits': [
    tick('limits', 'Work out limits'),
    text('alpha', 'Risk of a false result', '0.05'),
    text('blank-u', 'Uncertainty of a blank', 'with weights or stated uncertainties'),
  ],
};

export const OF_READING: readonly Control[] = [
  list('where', 'Only rows where', 'analyte=nitrite'),
  text('range', 'Range', '12:30 or B12:F30'),
  list('fill-down', 'Fill down', 'name of a column'),
  choice('decimal', 'Decimal mark', 'find it', ['point', 'comma']),
  choice('separator', 'Separator', 'find it', ['comma', 'semicolon', 'tab', 'bar', 'space', 'none']),
  file('layout', 'Plate layout'),
  file('amounts', 'Amounts'),
];

export const OF_RESULTS: readonly Control[] = [
  text('coverage', 'Coverage probability', '95%'),
  tick('extrapolate', 'Extrapolate'),
];

export const CONTROLS: readonly Control[] = [
  ...COMMON,
  ...Object.values(FOLDED).flat(),
  ...OF_READING,
  ...OF_RESULTS,
];

/** The id of the element that sets a flag. */
export const idOf = (flag: string): string => `flag-${flag}`;
