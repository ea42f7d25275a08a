import type { ArchivedLink } from '@polycal/uncertainty';
import type { LinkedCurve, LinkedStimuli } from '../curve/linked-stimuli.ts';
import { LIMITS } from '../outcome/limits.ts';
import type { ErrorLink, ErrorOrigin } from '../problem/data.ts';
import { DISTRIBUTIONS } from '../problem/shared-error-options.ts';
import type { Fields, Shape } from './shapes.ts';
import { list, nullable, number, oneOf, optional, record, ShapeError, size, text } from './shapes.ts';

/** A link has a name or an id, and never both. */
const target: Shape<ArchivedLink> = (value, path) =>
  (value as { name?: unknown } | null)?.name === undefined
    ? record({ id: text })(value, path)
    : record({ name: text })(value, path);

/** The place of an error among those of its source. */
const index: Shape<number> = (value, path) => {
  if (Number.isInteger(value) && size(value, path) < LIMITS.linkedErrors) return value as number;
  throw new ShapeError(`"${path}" must be a whole number below ${LIMITS.linkedErrors}`);
};

export const originFields = (): Fields<ErrorOrigin> => ({
  label: optional(text),
  distribution: optional(oneOf(...DISTRIBUTIONS)),
  stated: optional(record({ value: number, uncertainty: size })),
  link: optional(record<ErrorLink>({ source: target, index, group: target, dof: nullable(size) })),
});

export const linkedStimuliShape = (
  terms: Shape<number[]>,
  square: Shape<number[][]>,
): Shape<LinkedStimuli | undefined> =>
  optional(
    record<LinkedStimuli>({
      errors: list(record<LinkedCurve>({ ...originFields(), curve: terms }), LIMITS.linkedErrors),
      readings: optional(record({ factor: square, group: optional(text), dof: nullable(size) })),
      rest: square,
    }),
  );

/** What is known of an error besides its effect, without the keys that it lacks. */
export const originIn = ({ label, distribution, stated, link }: ErrorOrigin): ErrorOrigin =>
  JSON.parse(JSON.stringify({ label, distribution, stated, link }));
