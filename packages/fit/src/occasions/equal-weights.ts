import type { Data, OccasionsOfPoints, StatedErrors } from '../problem/data.ts';
import { membersOf } from '../problem/read-occasions.ts';

/** For each occasion, the factor on its weights that makes it count as much as any other. */
export function occasionWeights(occasions: OccasionsOfPoints): number[] {
  const typical = occasions.of.length / occasions.names.length;
  return membersOf(occasions).map(({ length }) => typical / length);
}

/** The standards, weighted so that an occasion with many readings does not pull the mean curve to its own. */
export function equallyWeighted(data: Data, occasions: OccasionsOfPoints): Data {
  const weights = occasionWeights(occasions);
  if (weights.every((weight) => weight === 1)) return data;
  const scaled = ({ u, someExact }: StatedErrors): StatedErrors => ({
    u: u.map((each, i) => each / Math.sqrt(weights[occasions.of[i]])),
    someExact,
  });
  const { x, stimulusErrors } = data;
  const responseErrors =
    data.responseErrors ?? (stimulusErrors ? undefined : { u: x.map(() => 1), someExact: false });
  return {
    ...data,
    stimulusErrors: stimulusErrors && scaled(stimulusErrors),
    responseErrors: responseErrors && scaled(responseErrors),
  };
}
