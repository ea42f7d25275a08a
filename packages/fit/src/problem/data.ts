import type { ArchivedLink, Distribution } from '@polycal/uncertainty';
import type { Transforms } from '../transform/transform.ts';
import type { WeightRule } from './weight-rule.ts';

/** What is stated about the errors of one variable. */
export interface StatedErrors {
  /** Standard uncertainties. */
  readonly u: Float64Array;
  /** Whether any of them is 0. */
  readonly someExact: boolean;
  /** The flat covariance, kept only if some points are correlated. */
  readonly matrix?: Float64Array;
  /** Each uncertainty as a fraction of its value, if it was stated so. */
  readonly fractions?: Float64Array;
  /** Room for the Cholesky factor of `matrix`, which is worked out once, when it is first needed. */
  readonly factor?: { readonly entries: Float64Array; ready: boolean };
}

/** cov(xᵢ, yⱼ): its diagonal, and the flat matrix if anything lies off it. */
export interface CrossCovariance {
  readonly diagonal: Float64Array;
  readonly matrix?: Float64Array;
}

/** One independent error of a source that is outside the calibration, and that other results may depend on too. */
export interface ErrorLink {
  /** The source of the error. */
  readonly source: ArchivedLink;
  /** Which of the source's independent errors it is, counted from 0. */
  readonly index: number;
  /** Errors of one group rest on one estimate of scale. */
  readonly group: ArchivedLink;
  /** The degrees of freedom of that estimate, or `null` if they are infinite. */
  readonly dof: number | null;
}

/** What is known of an error besides its effect. */
export interface ErrorOrigin {
  /** The name of the error in a budget. Default: one that says which variable it moves. */
  readonly label?: string;
  /** The distribution that Monte Carlo draws the error from. Default normal. */
  readonly distribution?: Distribution;
  /** The value and the standard uncertainty that were stated, if the error is that of one quantity. */
  readonly stated?: { readonly value: number; readonly uncertainty: number };
  /** Whose error it is. Default: it belongs to this calibration alone. */
  readonly link?: ErrorLink;
}

/** One error that is common to all the standards. It does not enter the weights. */
export interface SharedError extends ErrorOrigin {
  readonly variable: 'stimulus' | 'response';
  /** How far one standard deviation of it moves each standard. */
  readonly effects: Float64Array;
}

/** The errors of the standards that come from uncertain numbers. */
export interface LinkedErrors {
  /** Those that are common to the standards, and that the tests of a fit must allow for. */
  readonly shared: readonly SharedError[];
  /** The degrees of freedom of the stimuli's own uncertainties, if those rest on one estimate. */
  readonly stimulusDof?: number;
}

/** The occasions on which the standards were measured. */
export interface OccasionsOfPoints {
  /** In the order in which they first appear. */
  readonly names: readonly string[];
  /** For each point, the index of its occasion. */
  readonly of: Int32Array;
}

/** The standards and what is known of their errors, checked and never exposed. */
export interface Data {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly xRange: readonly [number, number];
  readonly yRange: readonly [number, number];
  /** The errors of the stimuli, which are absent when every one is exact. */
  readonly stimulusErrors: StatedErrors | undefined;
  /** The errors of the responses, which are 1/√w under relative weights, and absent when nothing is stated. */
  readonly responseErrors: StatedErrors | undefined;
  readonly cross: CrossCovariance | undefined;
  readonly weights: Float64Array | WeightRule | undefined;
  /** The step to which each response was rounded, if a division or a transform has hidden that from its digits. */
  readonly steps?: Float64Array;
  /** The occasions, if each may have shifted the whole curve. */
  readonly occasions?: OccasionsOfPoints;
  /** The errors that come from uncertain numbers, if there are any. */
  readonly linked?: LinkedErrors;
  /** Whether the covariance is scaled by χ²/dof. */
  readonly estimated: boolean;
  /** The transforms, if all of this is in transformed variables. Only a weight rule, and the words of messages, need them. */
  readonly transforms?: Transforms;
}

/** The same standards, with these uncertainties of their responses. */
export const reweighted = (data: Data, u: Float64Array): Data => ({
  ...data,
  responseErrors: { u, someExact: u.includes(0) },
});

export const isCorrelated = (data: Data): boolean =>
  Boolean(data.stimulusErrors?.matrix ?? data.responseErrors?.matrix ?? data.cross?.matrix);

/** Entry [i][j] of a covariance. */
export function covarianceAt(errors: StatedErrors | undefined, i: number, j: number): number {
  if (errors?.matrix) return errors.matrix[i * errors.u.length + j];
  return errors && i === j ? errors.u[i] * errors.u[i] : 0;
}

/** cov(xᵢ, yⱼ). */
export function crossCovarianceAt(cross: CrossCovariance | undefined, i: number, j: number): number {
  if (cross?.matrix) return cross.matrix[i * cross.diagonal.length + j];
  return cross && i === j ? cross.diagonal[i] : 0;
}

/** The flat covariance of all the stimuli followed by all the responses. */
export function jointCovariance({ x, stimulusErrors, responseErrors, cross }: Data): Float64Array {
  const m = x.length;
  const joint = new Float64Array(4 * m * m);
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < m; j++) {
      joint[2 * m * i + j] = covarianceAt(stimulusErrors, i, j);
      joint[2 * m * (m + i) + m + j] = covarianceAt(responseErrors, i, j);
      joint[2 * m * i + m + j] = joint[2 * m * (m + j) + i] = crossCovarianceAt(cross, i, j);
    }
  }
  return joint;
}

/** Whether the fit itself says how a new reading scatters: it had no uncertainties, or a named weight rule. */
export const knowsScatter = ({ stimulusErrors, responseErrors, weights }: Data): boolean =>
  typeof weights === 'string' || (!stimulusErrors && !responseErrors);
