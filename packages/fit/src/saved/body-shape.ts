import type { SeriesJSON } from '@polycal/series';
import type { Caution } from '../cautious/caution.ts';
import type { CandidateShape, ScatterShape } from '../cautious/scatter-shape.ts';
import type { Definition } from '../curve/definition.ts';
import type { Candidate } from '../degree/candidates.ts';
import type { Occasions } from '../occasions/occasions.ts';
import { LIMITS } from '../outcome/limits.ts';
import type { TransformNames } from '../problem/statement.ts';
import type { WeightRule } from '../problem/weight-rule.ts';
import { TRANSFORM_NAMES } from '../transform/transform.ts';
import type { CalibrationJSON, SavedData, SavedSharedError } from './document.ts';
import { linkedStimuliShape, originFields } from './origin-shapes.ts';
import { warningsShape } from './remedy-shapes.ts';
import {
  flag,
  list,
  nullable,
  number,
  oneOf,
  optional,
  pair,
  record,
  type Shape,
  size,
  text,
} from './shapes.ts';

/** All of a saved calibration that is checked at once. */
export type Body = Omit<CalibrationJSON, 'format' | 'version' | 'annotations'>;

export function bodyShape(): Shape<Body> {
  const terms = list(number, LIMITS.degree + 1);
  const square = list(terms, LIMITS.degree + 1);
  const points = list(number, LIMITS.savedPoints);
  const matrix = optional(list(list(number, LIMITS.correlatedPoints), LIMITS.correlatedPoints));
  const series = optional(
    record<SeriesJSON>({ basis: text as Shape<'chebyshev'>, domain: pair, coefficients: terms }),
  );
  const transform = optional(oneOf(...TRANSFORM_NAMES));
  const score = nullable(number);
  return record<Body>({
    estimateScale: optional(flag),
    requires: optional(list(text, LIMITS.records)),
    caution: optional(
      record<Caution>({
        scale: nullable(size),
        dof: size,
        shared: size,
        own: size,
        ownDof: size,
        replicates: size,
        uy: optional(points),
        shape: optional(
          record<ScatterShape>({
            origin: number,
            unit: number,
            exponential: optional(flag),
            candidates: list(
              record<CandidateShape>({ power: size, floor: size, probability: size, logSize: number }),
              LIMITS.records,
            ),
          }),
        ),
        allowance: optional(terms),
      }),
    ),
    occasions: optional(
      record<Occasions>({
        names: list(text, LIMITS.occasions),
        own: size,
        shared: size,
        withinDof: size,
        scale: size,
        between: square,
        levelMisfit: size,
        levelDof: size,
        allowance: optional(terms),
      }),
    ),
    sharedErrors: optional(
      list(
        record<SavedSharedError>({
          variable: oneOf('stimulus', 'response'),
          effects: points,
          curve: terms,
          ...originFields(),
        }),
        LIMITS.sharedErrors + LIMITS.linkedErrors,
      ),
    ),
    linkedStimuli: linkedStimuliShape(terms, square),
    statedDof: optional(size),
    definition: optional(
      record<Definition>({ nonce: text, coefficients: terms, inverse: flag, responseRange: pair }),
    ),
    transforms: optional(record<TransformNames>({ stimulus: transform, response: transform })),
    powers: optional(terms),
    id: text,
    basis: text,
    degree: size,
    domain: pair,
    coefficients: terms,
    covariance: square,
    chiSquare: size,
    dof: size,
    scale: nullable(size),
    monotonic: flag,
    chebyshev: record<Body['chebyshev']>({ coefficients: terms, factor: square, domain: optional(pair) }),
    constraint: optional(
      record<NonNullable<Body['constraint']>>({
        point: optional(pair),
        additive: series,
        multiplicative: series,
      }),
    ),
    candidates: list(
      record<Candidate>({
        degree: size,
        chiSquare: score,
        dof: size,
        aic: score,
        aicc: score,
        bic: score,
        rmsr: score,
        monotonic: flag,
        selected: flag,
        reason: text,
      }),
      LIMITS.degree,
    ),
    warnings: warningsShape(),
    data: record<SavedData>({
      x: points,
      y: points,
      ux: optional(points),
      uy: optional(points),
      relativeUy: optional(points),
      resolution: optional(points),
      covX: matrix,
      covY: matrix,
      covXY: matrix,
      weights: optional(points),
      weightRule: optional(text as Shape<WeightRule>),
      occasion: optional(points),
      shifts: optional(points),
    }),
  });
}
