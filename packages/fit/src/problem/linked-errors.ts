// Uncertain numbers, taken apart into independent errors that keep their identity.
import type { ArchivedLink, UncertaintyLike } from '@polycal/uncertainty';
import type { SourceOfErrors } from '@polycal/uncertainty/low-level';
import { linkTo, sourcesOf } from '@polycal/uncertainty/low-level';
import { LIMITS, requireWithin } from '../outcome/limits.ts';
import type { Data, ErrorOrigin, SharedError } from './data.ts';
import { readSharedError } from './read-input.ts';

/** What is known of each independent error of a source, with the loadings that it has on some quantities. */
export function unitErrorsOf({
  input,
  loadings,
}: SourceOfErrors): { origin: ErrorOrigin; loadings: Map<number, number> }[] {
  const { source, group, dof, shape, label, value } = input;
  const count = [...loadings.values()].reduce((most, { length }) => Math.max(most, length), 0);
  const shared = { source: linkTo(source), group: linkTo(group), dof: dof === Infinity ? null : dof };
  const isOneQuantity = count === 1 && value !== undefined && input.loadings[0] > 0;
  return Array.from({ length: count }, (_, index) => ({
    origin: {
      label,
      distribution: shape === 'normal' ? undefined : shape,
      stated: isOneQuantity ? { value, uncertainty: input.loadings[0] } : undefined,
      link: { source: shared.source, index, group: shared.group, dof: shared.dof },
    },
    loadings: new Map(Array.from(loadings, ([i, each]) => [i, each[index] ?? 0])),
  }));
}

/** Refuses more errors than a fit may take over, or than their effects on its points have room for. */
export function requireFewLinks(count: number, points: number): void {
  const remedy = 'State the errors as plain numbers, or as a covariance.';
  requireWithin(count, LIMITS.linkedErrors, 'The number of errors from uncertain numbers', remedy);
  requireWithin(count * points, LIMITS.points, 'The number of those errors times the points', remedy);
}

/** The shared errors that an uncertain number gives a variable, whose values have these sensitivities to it. */
export function sharedErrorsOf(
  quantity: UncertaintyLike,
  variable: SharedError['variable'],
  sensitivities: Float64Array,
): SharedError[] {
  const units = sourcesOf([quantity]).flatMap(unitErrorsOf);
  requireFewLinks(units.length, sensitivities.length);
  return units.map(({ origin, loadings }) => ({
    ...readSharedError(
      sensitivities.map((each) => each * (loadings.get(0) ?? 0)),
      variable,
      sensitivities.length,
    ),
    ...origin,
  }));
}

/** The standards, with a note of those shared errors that come from uncertain numbers. */
export function withLinkedErrors(data: Data, errors: readonly SharedError[], stimulusDof?: number): Data {
  const shared = errors.filter(({ link }) => link);
  return shared.length > 0 || stimulusDof !== undefined ? { ...data, linked: { shared, stimulusDof } } : data;
}

/** Text that is the same for the errors of one source. */
export const keyOf = (link: ArchivedLink): string => ('name' in link ? `name ${link.name}` : `id ${link.id}`);
