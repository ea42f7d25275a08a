import type { Shape } from '../distributions/variates.ts';
import { Result, type Uncertainty } from '../number/uncertainty.ts';
import { requireFinite, requireWidth } from '../outcome/checks.ts';
import { UncertaintyError } from '../outcome/error.ts';
import { type InputOptions, independent } from './inputs.ts';

function bounded(
  shape: Shape,
  divisor: number,
  value: number,
  halfWidth: number,
  options: InputOptions,
): Uncertainty {
  return new Result(
    value,
    independent(value, requireWidth(halfWidth, 'The half-width') / Math.sqrt(divisor), shape, options),
  );
}

/** An input that lies anywhere within ±`halfWidth`, so that u = a/√3. Throws as `AbsUncertainty` does. */
export function rectangular(value: number, halfWidth: number, options: InputOptions = {}): Uncertainty {
  return bounded('rectangular', 3, value, halfWidth, options);
}

/** An input within ±`halfWidth` that is likeliest at the centre, so that u = a/√6. Throws as `AbsUncertainty` does. */
export function triangular(value: number, halfWidth: number, options: InputOptions = {}): Uncertainty {
  return bounded('triangular', 6, value, halfWidth, options);
}

/** An input that cycles between ±`halfWidth`, so that u = a/√2. Throws as `AbsUncertainty` does. */
export function arcsine(value: number, halfWidth: number, options: InputOptions = {}): Uncertainty {
  return bounded('arcsine', 2, value, halfWidth, options);
}

/** A certificate's expanded uncertainty and coverage factor: u = U/k. Throws as `AbsUncertainty` does. */
export function expanded(
  value: number,
  expandedUncertainty: number,
  k: number,
  options: InputOptions = {},
): Uncertainty {
  if (!(requireFinite(k, 'The coverage factor') > 0)) {
    throw new UncertaintyError(
      'INVALID_OPTION',
      `The coverage factor is ${k}. Give a number above 0, such as 2.`,
    );
  }
  return new Result(
    value,
    independent(value, requireWidth(expandedUncertainty, 'The expanded uncertainty') / k, 'normal', options),
  );
}
