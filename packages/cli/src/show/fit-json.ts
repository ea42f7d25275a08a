import { precisionOf, readBack } from '@polycal/fit';
import { budgetOf, instrumentConformity } from '@polycal/report';
import type { Calibrated } from '@polycal/workflow';
import type { Simulation } from './monte-carlo.ts';

export const samplesJson = ({ fit, samples }: Calibrated, withBudget = false): object[] =>
  samples.map(([label, { row, reading, text, estimate }], i) => ({
    label,
    ...row,
    reading,
    text,
    dilution: fit.annotations.samples?.[i].dilution,
    budget: withBudget && estimate ? budgetOf(fit, estimate) : undefined,
  }));

/** What `fit --json` prints for one calibration. */
export function fitJson(
  calibrated: Calibrated,
  simulation: Simulation | undefined,
  withBudget?: boolean,
): object {
  const { fit, limits } = calibrated;
  const { degree, domain, coefficients, covariance, chiSquare, dof, scale, candidates, warnings } = fit;
  const { stimulus, response } = fit.transforms;
  const { spec, tolerance, rule } = fit.annotations;
  const instrument = instrumentConformity(fit);
  return {
    group: fit.annotations.group,
    degree,
    domain,
    coefficients,
    covariance,
    power: fit.power(),
    chiSquare,
    dof,
    scale,
    candidates,
    warnings,
    samples: samplesJson(calibrated, withBudget),
    advice: calibrated.advice ?? null,
    whyNoAdvice: calibrated.whyNoAdvice,
    chain: fit.annotations.chain,
    caution: fit.caution ?? undefined,
    occasions: fit.occasions ? { ...fit.occasions, precision: precisionOf(fit) } : undefined,
    transforms: (stimulus ?? response) ? { stimulus: stimulus?.name, response: response?.name } : undefined,
    powers: fit.assumptions.powers ?? undefined,
    ...readBack(fit),
    rSquared: fit.diagnostics().rSquared,
    acceptance: fit.annotations.acceptance,
    instrument: instrument && { verdict: instrument.verdict, errors: instrument.errors },
    rule: (spec ?? tolerance) === undefined ? undefined : (rule ?? 'guarded'),
    limits,
    monteCarlo: simulation?.checks.flatMap((check, i) =>
      check ? [{ label: simulation.results[i][0], ...check }] : [],
    ),
  };
}
