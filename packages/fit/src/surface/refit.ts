import { statementOf } from '../curve/parts.ts';
import { rethrowAsPolyCalError } from '../outcome/attempt.ts';
import { PolyCalError } from '../outcome/error.ts';
import { calibrationOf, type Fit } from './fit.ts';
import { createProblem } from './problem.ts';

/**
 * The calibration that the same standards give at another degree, with all that was stated of them, and with the annotations.
 * Errors that come from a reference keep their identity. Throws as `solveDegree` does, and `INVALID_OPTION` if there are no standards.
 */
export function refit(fit: Fit, degree: number): Fit {
  const { parts } = calibrationOf(fit);
  if (parts.definition)
    throw new PolyCalError(
      'INVALID_OPTION',
      'The calibration was defined by its coefficients, and has no standards to fit again.',
    );
  const { data, domain, constraint, sharedErrors } = statementOf(parts);
  const { stimulus, response } = fit.transforms;
  const settings = {
    domain,
    constraint,
    sharedErrors,
    basis: fit.basis,
    cautious: parts.caution !== undefined,
    powers: parts.family.powers,
    transforms: parts.stated && { stimulus: stimulus?.name, response: response?.name },
  };
  return rethrowAsPolyCalError(() => createProblem({ ...data, linked: undefined }, settings))
    .solveDegree(degree)
    .annotate(fit.annotations);
}
