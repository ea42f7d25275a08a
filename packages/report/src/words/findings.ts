import type { Occasions } from '@polycal/fit';
import { type Caution, type Fit, predictReading, Series } from '@polycal/fit';
import { hasReplicates, spareLevels } from './scatter.ts';
import { evenlyOver, fittedValue, stretchAt } from './variables.ts';
import { rounded, unitOf } from './wording.ts';

const PROBES = 40;
/** Scatter that changes by less than this factor over the range is called the same throughout. */
const ABOUT_EQUAL = 1.25;

const amount = (value: number, unit: string, digits = 2): string =>
  `${rounded(value, digits)}${unit && ` ${unit}`}`;

/** An error of the fitted response, as one of the user's, at the stimulus x. */
function inResponseUnits(fit: Fit, error: number, x: number): number {
  const { response } = fit.transforms;
  if (!response) return error;
  return (
    error * stretchAt(fit, 'response', response.undo(fit.series.evaluate(fittedValue(fit, 'stimulus', x)))) ||
    0
  );
}

const indexOfGreatest = (values: readonly number[]): number => values.indexOf(Math.max(...values));

/** The scatter of one reading at x, in the user's unit. It is 0 where the curve has left the range of its transform. */
function readingUncertaintyAt(fit: Fit, x: number): number {
  return fit.tryResponse({ value: x, uncertainty: 0 }).ok ? predictReading(fit, x).measurementUncertainty : 0;
}

function shapeInWords(fit: Fit): string {
  const xs = evenlyOver(fit, 'stimulus', PROBES);
  const sizes = xs.map((x) => readingUncertaintyAt(fit, x));
  const greatest = indexOfGreatest(sizes);
  const least = indexOfGreatest(sizes.map((size) => -size));
  const size = (i: number): string => amount(sizes[i], unitOf(fit, 'response'));
  if (sizes[greatest] < ABOUT_EQUAL * sizes[least])
    return `The scatter is about the same throughout: ${size(PROBES / 2)} for one reading.`;
  const at = (i: number): string => `${size(i)} at ${amount(xs[i], unitOf(fit, 'stimulus'), 4)}`;
  return `The scatter of one reading grows from ${at(least)} to ${at(greatest)}.`;
}

function sizeInWords(fit: Fit, caution: Caution): string {
  if (caution.shape) return shapeInWords(fit);
  if (caution.scale === null)
    return 'The standards scatter no more than their stated uncertainties allow, so those were kept.';
  if (fit.assumptions.response === 'weights')
    return 'The weights fix how the scatter grows, and its size was estimated.';
  return `The standards scatter ${rounded(caution.scale, 3)} times as much as their stated uncertainties, which were scaled to match.`;
}

function replicatesInWords(fit: Fit, { scale, shared, own, ownDof }: Caution): string | false {
  // Hidden structure is an error that readings share, and has a warning of its own.
  if (scale === null || fit.annotations.patterns) return false;
  if (ownDof > 0)
    return `Replicates share ${rounded((100 * shared) / (shared + own), 2)} % of their variance, and more readings of a sample do not lessen that part.`;
  if (hasReplicates(fit)) return spareLevels(fit) > 0 && 'Replicates show no shared error.';
  return (
    fit.assumptions.knowsScatter &&
    'With no replicates among the standards, more readings of a sample are not trusted to lessen its uncertainty.'
  );
}

function degreeInWords(fit: Fit, { allowance }: Pick<Caution, 'allowance'>): string {
  if (!allowance) {
    const given = fit.candidates.length === 1 && spareLevels(fit) > 1;
    return given
      ? 'The degree was given, so nothing is added for it.'
      : 'There is no level to spare for a further term, so nothing is added for the degree.';
  }
  const curve = new Series(allowance, fit.series.domain);
  const xs = evenlyOver(fit, 'stimulus', PROBES);
  const totals = fit.responseBatch(xs, 0).uncertainties;
  const sizes = xs.map((x) => inResponseUnits(fit, curve.evaluate(fittedValue(fit, 'stimulus', x)), x));
  const shares = sizes.map((size, i) => (size / totals[i]) ** 2 || 0);
  const worst = indexOfGreatest(shares);
  return `The term of degree ${fit.degree + 1} was left out. Doubt about it makes up to ${rounded(100 * shares[worst], 2)} % of the curve's variance: ${amount(Math.abs(sizes[worst]), unitOf(fit, 'response'))} at ${amount(xs[worst], unitOf(fit, 'stimulus'), 4)}.`;
}

function occasionsInWords(fit: Fit, { names, between, levelMisfit, own }: Occasions): (string | false)[] {
  const stated = !['unknown', 'weights'].includes(fit.assumptions.response);
  return [
    between.length > 0
      ? `The ${names.length} occasions differ by more than the scatter within them explains. More readings of a sample do not lessen that part.`
      : `The ${names.length} occasions differ by no more than the scatter within them explains.`,
    levelMisfit > 0 &&
      'What the levels miss the curve by on every occasion alike is counted in its uncertainty.',
    stated &&
      own > 1 &&
      `Replicates scatter ${rounded(Math.sqrt(own), 3)} times as much as their stated uncertainties, which were scaled to match.`,
  ];
}

/** The heading of a fit's findings. */
export const findingsTitle = ({ occasions }: Fit): string =>
  occasions ? 'What the occasions show' : 'What the cautious fit found';

/**
 * What a cautious fit, or one over occasions, found about the scatter, the replicates and the degree, a sentence or two for
 * each. None for an ordinary fit.
 */
export function findingsOf(fit: Fit): string[] {
  const { caution, occasions } = fit;
  const findings = occasions
    ? [...occasionsInWords(fit, occasions), degreeInWords(fit, occasions)]
    : caution
      ? [sizeInWords(fit, caution), replicatesInWords(fit, caution), degreeInWords(fit, caution)]
      : [];
  return findings.filter((finding) => finding !== false);
}
