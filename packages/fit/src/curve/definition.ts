import type { Domain } from '@polycal/series';
import type { Data, SharedError } from '../problem/data.ts';
import type { Statement, TransformNames } from '../problem/statement.ts';
import { carryDomain } from '../problem/statement.ts';
import { transformOver } from '../transform/transform.ts';

/** What a calibration with no standards was made from. */
export interface Definition {
  /** Random hexadecimal digits, which tell the calibration from another that has the same numbers. */
  readonly nonce: string;
  /** The coefficients as they were given, constant first. */
  readonly coefficients: readonly number[];
  /** Whether they give the stimulus in powers of the response. The calibration's own curve is then interpolated. */
  readonly inverse: boolean;
  /** The least and the greatest response over the domain, in the user's unit. */
  readonly responseRange: readonly [number, number];
}

/** The statement of a calibration that has no standards, in the user's units and in the variables of its curve. */
export function statementsOfDefined(
  domain: Domain,
  { responseRange }: Pick<Definition, 'responseRange'>,
  sharedErrors: readonly SharedError[],
  names: TransformNames | undefined,
): { stated: Statement; fitted: Statement } {
  const none = new Float64Array(0);
  const data: Data = {
    x: none,
    y: none,
    xRange: domain,
    yRange: responseRange,
    stimulusErrors: undefined,
    // All the uncertainty was stated, so nothing tells how a reading scatters.
    responseErrors: { u: none, someExact: false },
    cross: undefined,
    weights: undefined,
    estimated: false,
  };
  const stated = { data, domain, constraint: undefined, sharedErrors };
  if (!names) return { stated, fitted: stated };
  const transforms = Object.freeze({
    stimulus: transformOver(names.stimulus, domain),
    response: transformOver(names.response, responseRange),
  });
  const xRange = carryDomain(domain, transforms.stimulus);
  const yRange = carryDomain(responseRange, transforms.response);
  return { stated, fitted: { ...stated, domain: xRange, data: { ...data, xRange, yRange, transforms } } };
}
