import type { Operand } from '@polycal/uncertainty';
import type { SharedErrorOptions } from '../problem/shared-error-options.ts';
import type { TransformName } from '../transform/transform.ts';

/** An error of a certificate's curve that its covariance does not hold. */
export interface CertifiedError extends Pick<SharedErrorOptions, 'label' | 'distribution'> {
  /** Whether the error is one of the stimulus or of the response. */
  readonly variable: 'stimulus' | 'response';
  /** Its standard uncertainty; or an uncertain number, whose value plays no part. */
  readonly uncertainty: Operand;
  /** Whether that is a fraction of the variable's value. Default false. */
  readonly relative?: boolean;
}

/** A curve as a certificate states it. It needs a `covariance`, or `errors`, or both. */
export interface Certificate {
  /** The coefficients of the response in powers of the stimulus, constant first. Under a transform they are of the transformed variables. */
  readonly coefficients: readonly number[];
  /** Where the curve holds, in the user's unit of the stimulus; or with `inverse`, of the response. */
  readonly domain: readonly [number, number];
  /** Whether the coefficients give the stimulus in powers of the response. Default false. */
  readonly inverse?: boolean;
  /** The covariance of the coefficients. An entry may be the text that was printed, such as `'1.300e-6'`, which keeps its last digits. Default 0. */
  readonly covariance?: readonly (readonly (number | string)[])[];
  /** Further errors, each of which is a line in a budget. Default: none. */
  readonly errors?: readonly CertifiedError[];
  /** The transform of each variable that has one. Default: none. */
  readonly transforms?: { readonly stimulus?: TransformName; readonly response?: TransformName };
}
