import { deepFreeze } from '../outcome/deep-freeze.ts';
import { PolyCalError } from '../outcome/error.ts';
import { LIMITS } from '../outcome/limits.ts';
import type {
  Acceptance,
  Annotations,
  ChainLink,
  Control,
  ExcludedStandard,
  NamedQuantity,
  Pattern,
  Provenance,
  QuantityName,
  Sample,
} from './annotations.ts';
import { optionsShape, remediesShape } from './remedy-shapes.ts';
import {
  type Fields,
  flag,
  list,
  nullable,
  number,
  oneOf,
  optional,
  read,
  record,
  size,
  text,
} from './shapes.ts';

export const NO_ANNOTATIONS: Annotations = /* @__PURE__ */ Object.freeze({});

/** A checked, frozen copy. */
export function readAnnotations(
  value: unknown,
  points: number,
  fault: (problem: string) => PolyCalError,
): Annotations {
  const someText = optional(text);
  const someSize = optional(size);
  const many = <T>(fields: Fields<T>) => optional(list(record(fields), LIMITS.records));
  const name = optional(record<QuantityName>({ name: someText, unit: someText }));
  const texts = list(text, LIMITS.records);
  const controls = many<Control>({
    x: optional(number),
    y: optional(number),
    label: someText,
    row: someSize,
    dilution: someSize,
  });
  const shape = record<Annotations>({
    group: someText,
    stimulus: name,
    response: name,
    labels: optional(list(text, LIMITS.points)),
    rows: optional(list(size, LIMITS.points)),
    excluded: many<ExcludedStandard>({
      x: number,
      y: number,
      label: someText,
      row: someSize,
      reason: someText,
    }),
    samples: many<Sample>({
      label: text,
      readings: list(number, LIMITS.records),
      uncertainty: someSize,
      unscaledUncertainty: someSize,
      uncertainties: optional(list(nullable(size), LIMITS.records)),
      text: someText,
      dilution: someSize,
      quantities: many<NamedQuantity>({ name: text, value: nullable(number), uncertainty: someSize }),
    }),
    checks: controls,
    blanks: controls,
    internalStandard: optional(record({ name: text, typical: size })),
    limits: optional(
      record({ alpha: size, decision: number, detection: number, quantification: nullable(number) }),
    ),
    patterns: many<Pattern>({
      kind: oneOf('influence', 'hysteresis', 'drift'),
      name: text,
      groups: optional(list(text, LIMITS.points)),
      values: optional(list(nullable(number), LIMITS.points)),
    }),
    formula: optional(record({ text, given: texts })),
    spec: someText,
    tolerance: someText,
    rule: optional(oneOf('guarded', 'simple')),
    chain: many<ChainLink>({
      id: text,
      name: text,
      facts: list(record({ key: text, value: text }), LIMITS.records),
    }),
    acceptance: optional(
      record<Acceptance>({
        criteria: text,
        passed: flag,
        reasons: texts,
        notes: texts,
        dilutionsPassed: optional(flag),
        remedies: remediesShape(),
      }),
    ),
    facts: many({ key: text, value: text }),
    coverage: someSize,
    extrapolate: optional(flag),
    readingUncertainty: optional(record({ size, relative: flag })),
    options: optionsShape(),
    provenance: optional(
      record<Provenance>({
        files: many({ name: text, sha256: text }),
        options: optional(texts),
        software: someText,
        notes: optional(texts),
      }),
    ),
  });
  const annotations = read(shape, value, 'annotations', fault);
  for (const key of ['labels', 'rows'] as const) {
    if ((annotations[key]?.length ?? points) !== points)
      throw fault(`"annotations.${key}" must have one entry for each of the ${points} points`);
  }
  if (annotations.patterns?.some(({ groups, values }) => (groups ?? values)?.length !== points))
    throw fault(`a pattern must have a group or a value for each of the ${points} points`);
  for (const { readings, uncertainties = readings, text: written } of annotations.samples ?? []) {
    if (readings.length === 0 && written === undefined && !annotations.internalStandard)
      throw fault('every sample must have a reading');
    if (uncertainties.length !== readings.length)
      throw fault('a sample must have one uncertainty for each of its readings');
  }
  return deepFreeze(annotations);
}

export const invalidAnnotations = (problem: string): PolyCalError =>
  new PolyCalError('INVALID_OPTION', `The annotations cannot be kept: ${problem}.`);
