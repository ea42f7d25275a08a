import { likelihoodUnder } from '../cautious/likelihood.ts';
import { relativeVariance, type ScatterShape } from '../cautious/scatter-shape.ts';
import { PRIOR_OF_CONSTANT } from '../cautious/shape-grid.ts';
import type { Remedy } from '../outcome/remedy.ts';
import { cautiousRemedy } from '../outcome/remedy.ts';
import type { Warning } from '../outcome/warning.ts';
import { warning } from '../outcome/warning.ts';
import { rangeOf } from '../problem/range.ts';
import type { WeightRule } from '../problem/weight-rule.ts';
import { WEIGHT_RULES, weightAt } from '../problem/weight-rule.ts';
import { shownAs } from '../transform/transform.ts';
import { type SecondLook, uncertaintiesInUse } from './second-look.ts';

/** The weights in use are doubted below this probability. They start with that of constant scatter. */
const PLAINLY = 0.05;
/** A lesser departure from them, from one end of the range to the other, does little harm however sure it is. */
const LEAST_RATIO = 1.5;
/** By how much, as a logarithm, a rule's likelihood must beat the weights in use to be named. */
const BETTER = 3;

function logLikelihood({ data, ladder, shapeDegree }: SecondLook, u: Float64Array): number {
  const { ofMeans, ofReplicates } = likelihoodUnder(data, ladder, u);
  return ofMeans(shapeDegree) + ofReplicates;
}

/** The probability that the scatter follows the weights in use, and not some shape of a cautious fit. */
export function probabilityOfWeights(look: SecondLook): number {
  if (!look.weighed) return 1;
  const odds =
    PRIOR_OF_CONSTANT * Math.exp(logLikelihood(look, uncertaintiesInUse(look.data)) - look.weighed.evidence);
  // Equal weights are one of those shapes, and so are in the evidence already.
  return look.data.responseErrors ? odds / (odds + 1 - PRIOR_OF_CONSTANT) : odds;
}

/** The weights that suit plainly better than those in use: a rule, or `null` for none. */
function suitableRule(look: SecondLook): WeightRule | null | undefined {
  const { x, y, transforms } = look.data;
  let best: WeightRule | null | undefined;
  let toBeat = logLikelihood(look, uncertaintiesInUse(look.data)) + BETTER;
  for (const rule of [null, ...WEIGHT_RULES]) {
    const u = x.map((at, i) => (rule ? weightAt(rule, at, y[i], transforms) ** -0.5 : 1));
    // Weights in the response bias the curve, and would weight a blank by its noise.
    if (!u.every((each) => each > 0 && each < Infinity) || (rule?.includes('y') && x.includes(0))) continue;
    const likelihood = logLikelihood(look, u) - (rule?.includes('y') ? BETTER : 0);
    if (likelihood > toBeat) {
      toBeat = likelihood;
      best = rule;
    }
  }
  return best;
}

function whyNoRule({ data }: SecondLook, { candidates }: ScatterShape): string {
  if (data.transforms || !data.x.includes(0)) return 'no weight rule suits';
  const power = candidates.reduce((sum, each) => sum + each.probability * each.power, 0);
  return `weights of ${power > 0.7 ? '1/x^2' : '1/x'} would suit, but cannot weight a blank`;
}

/** Weights and stated uncertainties fix the shape of the scatter, so each remedy takes away those in use. */
function remediesFor(look: SecondLook, shape: ScatterShape): Remedy[] {
  const { weights, responseErrors } = look.data;
  const freed: Remedy['method'] = weights
    ? { weights: null }
    : responseErrors
      ? { uy: 'none', 'estimate-scale': null }
      : {};
  const rule = suitableRule(look);
  const { method, reason } = cautiousRemedy(
    `A cautious fit finds how the scatter grows${rule === undefined ? `; ${whyNoRule(look, shape)}` : ''}.`,
  );
  const cautious = { method: { ...method, ...freed }, reason };
  if (rule === undefined) return [cautious];
  return [
    cautious,
    {
      method: { ...freed, weights: rule },
      reason: `${rule ? `Weights of ${rule}` : 'Equal weights'} would suit instead.`,
    },
  ];
}

export function unequalScatter(look: SecondLook): Warning | undefined {
  const { data, weighed } = look;
  if (!weighed || !(probabilityOfWeights(look) < PLAINLY)) return undefined;
  const used = uncertaintiesInUse(data);
  const ratios = data.x.map((x, i) => Math.sqrt(relativeVariance(weighed.shape, x)) / used[i]);
  const [least, greatest] = rangeOf(ratios) ?? [1, 1];
  if (greatest < LEAST_RATIO * least) return undefined;
  const at = (ratio: number): string =>
    shownAs(data.transforms?.stimulus, data.x[ratios.indexOf(ratio)], ...data.xRange);
  return warning(
    'UNEQUAL_SCATTER',
    `The scatter ${data.responseErrors ? 'does not follow the weights in use' : 'is not equal'}, so intervals are too narrow at some levels and too wide at others. It is larger at ${at(greatest)} than at ${at(least)}${data.responseErrors ? ', beside what they expect' : ''}.`,
    ...remediesFor(look, weighed.shape),
  );
}
