// A fit over occasions is polycal's own method, and is no part of ISO/TS 28038. The curve is the mean of the occasions.
// Its errors come from a jackknife over them (own-curves.ts), and from an analysis of variance of what they leave
// (mean-squares.ts). docs/occasions.md gives the whole method, and `pnpm coverage occasions` judges it.

import type { Caution } from '../cautious/caution.ts';
import { allowanceFor, chooseOnMeans, searchOnMeans } from '../cautious/cautious-fit.ts';
import { statedWeightings, weightingsOf } from '../cautious/weighting.ts';
import type { DegreeRequest } from '../degree/possible-degrees.ts';
import type { Search } from '../degree/search.ts';
import type { CurveFamily } from '../problem/curve-family.ts';
import type { Data, OccasionsOfPoints } from '../problem/data.ts';
import { solveDegrees } from '../solve/solve-degrees.ts';
import { componentsAbout } from './components.ts';
import { equallyWeighted } from './equal-weights.ts';
import type { Occasions } from './occasions.ts';

/** The mean curve of standards that were measured on several occasions, with the components of their scatter. */
export function fitOverOccasions(
  data: Data,
  ofPoints: OccasionsOfPoints,
  family: CurveFamily,
  request: DegreeRequest,
  { cautious = false, allowNonMonotonic = false }: { cautious?: boolean; allowNonMonotonic?: boolean },
): { search: Search; occasions: Occasions; caution?: Caution } {
  const found = chooseOnMeans(
    data,
    family,
    request,
    allowNonMonotonic,
    cautious ? weightingsOf : statedWeightings,
  );
  const { ladder, weighting, weigh } = found;
  const { degree } = found.chosen;
  const withSpare = Math.min(degree + 1, ladder.top);
  const means = weighting(withSpare);
  const { responseErrors } = means.data;
  const weighted = equallyWeighted({ ...data, responseErrors }, ofPoints);
  const results = solveDegrees(weighted, family, family.leastDegree, ladder.top);
  const search = searchOnMeans(data, results, found, request, allowNonMonotonic);
  const components = componentsAbout(weighted, ofPoints, search.choice.winner, cautious);
  const { scale, shared, own, withinDof, levelMisfit } = components;
  // The degree rests on as few levels as a cautious fit's does, and so gets the same allowance.
  const [winner, spare] = [means.at(degree), means.at(degree + 1)];
  const allowance = winner && spare && allowanceFor(winner, spare, Math.sqrt(scale * scale + levelMisfit));
  const occasions = { ...components, ...(allowance && { allowance }) };
  if (!cautious) return { search, occasions };

  const caution = {
    scale,
    dof: ofPoints.names.length - 1,
    shared,
    own,
    ownDof: withinDof,
    replicates: data.x.length / ladder.levels.stimuli.length,
    uy: responseErrors && responseErrors !== data.responseErrors ? Array.from(responseErrors.u) : undefined,
    shape: weigh?.(withSpare).shape,
    allowance,
  };
  return { search, occasions, caution };
}
