import { deepFreeze } from '../outcome/deep-freeze.ts';
import { PolyCalError } from '../outcome/error.ts';
import { LIMITS } from '../outcome/limits.ts';
import { list, number, optional, read, record, size, text } from './shapes.ts';

/** What a quantity is called. */
export interface QuantityName {
  /** Such as `Concentration`. Default: "stimulus" or "response". */
  readonly name?: string;
  /** Such as `mg/L`. It is only a label, and is never converted. Default: none. */
  readonly unit?: string;
}

/** A standard that was left out of the fit. */
export interface ExcludedStandard {
  /** Its stimulus. */
  readonly x: number;
  /** Its response. */
  readonly y: number;
  /** Its name in the user's table, if it has one. */
  readonly label?: string;
  /** Its row in the user's table, counted from 1 below the header. */
  readonly row?: number;
}

/** An unknown that was measured with the standards. */
export interface Sample {
  /** What the sample is called in tables of results. */
  readonly label: string;
  /** Its replicate responses, one or more. Their mean is converted. */
  readonly readings: readonly number[];
  /** The standard uncertainty of one reading, on the same scale as those of the standards. */
  readonly uncertainty?: number;
  /** In place of that, one that is taken as given, whatever scale those of the standards got. */
  readonly unscaledUncertainty?: number;
}

/** Where the data came from, and how to repeat the fit. */
export interface Provenance {
  /** The name of each input, and the SHA-256 of its bytes in hexadecimal. */
  readonly files?: readonly { readonly name: string; readonly sha256: string }[];
  /** Command-line arguments. */
  readonly options?: readonly string[];
  /** The program that made the fit, with its version. */
  readonly software?: string;
  /** Remarks made while reading the data. */
  readonly notes?: readonly string[];
}

/** What is kept with a calibration for people. None of it changes a result, or the `id`. */
export interface Annotations {
  /** The name and unit of x. Default: it is called "stimulus". */
  readonly stimulus?: QuantityName;
  /** The name and unit of y. Default: it is called "response". */
  readonly response?: QuantityName;
  /** One for each point. */
  readonly labels?: readonly string[];
  /** For each point, its row in the user's table. */
  readonly rows?: readonly number[];
  /** Standards that were left out of the fit. Default: none. */
  readonly excluded?: readonly ExcludedStandard[];
  /** Unknowns that were measured with the standards. Default: none. */
  readonly samples?: readonly Sample[];
  /** Where the data came from. Default: not recorded. */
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
        record<Sample>({
          label: text,
          readings: list(number, LIMITS.records),
          uncertainty: optional(size),
          unscaledUncertainty: optional(size),
        }),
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
