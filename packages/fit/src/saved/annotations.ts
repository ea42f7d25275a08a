import { deepFreeze } from '../outcome/deep-freeze.ts';
import { PolyCalError } from '../outcome/error.ts';
import { LIMITS } from '../outcome/limits.ts';
import { list, number, optional, read, record, size, text } from './shapes.ts';

/** What a quantity is called. */
export interface QuantityName {
  readonly name?: string;
  readonly unit?: string;
}

/** A standard that was left out of the fit. */
export interface ExcludedStandard {
  readonly x: number;
  readonly y: number;
  readonly label?: string;
  readonly row?: number;
}

/** An unknown that was measured with the standards. */
export interface Sample {
  readonly label: string;
  readonly readings: readonly number[];
  /** The standard uncertainty of one reading, on the same scale as those of the standards. */
  readonly uncertainty?: number;
}

/** Where the data came from, and how to repeat the fit. */
export interface Provenance {
  readonly files?: readonly { readonly name: string; readonly sha256: string }[];
  /** Command-line arguments. */
  readonly options?: readonly string[];
  readonly software?: string;
  /** Remarks made while reading the data. */
  readonly notes?: readonly string[];
}

/** What is kept with a calibration for people. None of it changes a result, or the `id`. */
export interface Annotations {
  readonly stimulus?: QuantityName;
  readonly response?: QuantityName;
  /** One for each point. */
  readonly labels?: readonly string[];
  /** For each point, its row in the user's table. */
  readonly rows?: readonly number[];
  readonly excluded?: readonly ExcludedStandard[];
  readonly samples?: readonly Sample[];
  readonly provenance?: Provenance;
}

export const NO_ANNOTATIONS: Annotations = /* @__PURE__ */ Object.freeze({});

/** A checked, frozen copy. */
export function readAnnotations(
  value: unknown,
  points: number,
  fault: (problem: string) => PolyCalError,
): Annotations {
  const name = optional(record<QuantityName>({ name: optional(text), unit: optional(text) }));
  const texts = optional(list(text, LIMITS.records));
  const shape = record<Annotations>({
    stimulus: name,
    response: name,
    labels: optional(list(text, LIMITS.points)),
    rows: optional(list(size, LIMITS.points)),
    excluded: optional(
      list(
        record<ExcludedStandard>({ x: number, y: number, label: optional(text), row: optional(size) }),
        LIMITS.records,
      ),
    ),
    samples: optional(
      list(
        record<Sample>({ label: text, readings: list(number, LIMITS.records), uncertainty: optional(size) }),
        LIMITS.records,
      ),
    ),
    provenance: optional(
      record<Provenance>({
        files: optional(list(record({ name: text, sha256: text }), LIMITS.records)),
        options: texts,
        software: optional(text),
        notes: texts,
      }),
    ),
  });
  const annotations = read(shape, value, 'annotations', fault);
  for (const key of ['labels', 'rows'] as const) {
    if ((annotations[key]?.length ?? points) !== points)
      throw fault(`"annotations.${key}" must have one entry for each of the ${points} points`);
  }
  if (annotations.samples?.some(({ readings }) => readings.length === 0))
    throw fault('every sample must have a reading');
  return deepFreeze(annotations);
}

export const invalidAnnotations = (problem: string): PolyCalError =>
  new PolyCalError('INVALID_OPTION', `The annotations cannot be kept: ${problem}.`);
