import type { Distribution, Operand } from '@polycal/uncertainty';
import { PolyCalError } from '../outcome/error.ts';
import { allocate } from './allocate.ts';
import type { ErrorOrigin, SharedError } from './data.ts';
import { sharedErrorsOf } from './linked-errors.ts';
import { readSharedError, readVector } from './read-input.ts';

/** What may be said about a shared error. */
export interface SharedErrorOptions {
  /** The name of the error in a budget. Equal names never make two errors one. Default: "shared stimulus error", or the uncertain number's own. */
  readonly label?: string;
  /** The distribution that Monte Carlo draws the error from. The size is a standard uncertainty all the same. Default normal. */
  readonly distribution?: Distribution;
  /** How far each standard moves for one unit of the error. For a relative error, give the standards' values. Default 1. */
  readonly sensitivities?: ArrayLike<number>;
}

export const DISTRIBUTIONS: readonly Distribution[] = ['normal', 'rectangular', 'triangular', 'arcsine'];

/** The origin of an error that belongs to one calibration. `size` is its standard uncertainty, if one number gives that. */
export function originOf(
  { label, distribution = 'normal' }: SharedErrorOptions,
  size: number | undefined,
): ErrorOrigin {
  if (!DISTRIBUTIONS.includes(distribution) || !['string', 'undefined'].includes(typeof label))
    throw new PolyCalError(
      'INVALID_OPTION',
      `A shared error takes text as its label, and one of ${DISTRIBUTIONS.join(', ')} as its distribution.`,
    );
  if (label === undefined && distribution === 'normal') return {};
  return {
    label,
    distribution: distribution === 'normal' ? undefined : distribution,
    stated: size ? { value: 0, uncertainty: Math.abs(size) } : undefined,
  };
}

/** The errors that one step of a builder states. An uncertain number may be made of several. */
export function readSharedErrors(
  given: ArrayLike<number> | Operand,
  options: SharedErrorOptions,
  variable: SharedError['variable'],
  length: number,
): SharedError[] {
  const sensitivities =
    options.sensitivities && readVector(options.sensitivities, 'sensitivity', length).values;
  if (typeof given === 'object' && given !== null && 'uncertainty' in given) {
    if (options.label !== undefined || options.distribution !== undefined)
      throw new PolyCalError(
        'INVALID_OPTION',
        'An uncertain number has a label and a distribution of its own. Give those when it is made.',
      );
    return sharedErrorsOf(given, variable, sensitivities ?? allocate(length).fill(1));
  }
  const { effects } = readSharedError(given, variable, length);
  const error = readSharedError(
    sensitivities ? effects.map((each, i) => each * sensitivities[i]) : effects,
    variable,
    length,
  );
  return [{ ...error, ...originOf(options, typeof given === 'number' ? given : undefined) }];
}
