import type { Operand, UncertaintyLike } from '@polycal/uncertainty';
import { AbsUncertainty, coverageFactor, propagate, type Uncertainty } from '@polycal/uncertainty';
import { PolyCalError } from '../outcome/error.ts';
import { createEstimate, type Estimate } from '../outcome/estimate.ts';
import type { BoundFormula } from '../outcome/result-formula.ts';
import type { Conversion } from './conversion.ts';
import { FormulaStep } from './formula-step.ts';
import type { Result } from './result.ts';
import { emptyResult } from './result.ts';
import { rowOf } from './views.ts';

const numberIn = (input: Operand | null): UncertaintyLike =>
  typeof input === 'number' || input === null ? { value: input ?? Number.NaN, uncertainty: 0 } : input;

function stepFor({ formula, inputs }: BoundFormula): FormulaStep {
  if (inputs.length !== formula.names.length)
    throw new PolyCalError(
      'INVALID_OPTION',
      `The formula has ${formula.names.length} further quantities, and ${inputs.length} were given.`,
    );
  const step = new FormulaStep(formula);
  const numbers = inputs.map(numberIn);
  step.load(
    {
      formula,
      values: numbers.map(({ value }) => value),
      uncertainties: numbers.map(({ uncertainty }) => uncertainty),
    },
    0,
  );
  return step;
}

function whyNoResult({ formula, inputs }: BoundFormula, { values }: FormulaStep): string {
  const missing = formula.names.filter((_, k) => Number.isNaN(numberIn(inputs[k]).value));
  if (missing.length > 0)
    return `The formula needs ${missing.join(' and ')}, whose value or uncertainty is missing or is not a number.`;
  return formula.explain?.(values) ?? 'The formula has no finite result.';
}

/** The result of a formula as an uncertain number. It keeps the inputs and the warnings of the stimulus, and those of the further quantities. */
function estimateOf(measured: Estimate, bound: BoundFormula, step: FormulaStep): Estimate {
  const { formula, inputs } = bound;
  const gradient = Array.from(step.gradient);
  const value = formula.evaluate(step.values);
  const errorOfAll = (operands: readonly Operand[]): Uncertainty =>
    propagate(() => value, operands, { gradient: () => gradient });
  const others = inputs.map((input) => input ?? 0);
  const error = errorOfAll([measured, ...others]);
  const model = Math.abs(gradient[0]) * measured.modelUncertainty || 0;
  return createEstimate({
    calibrationId: measured.calibrationId,
    quantity: measured.quantity,
    value,
    reading: measured.reading,
    model: new AbsUncertainty(0, model),
    measurement: new AbsUncertainty(0, Math.sqrt(Math.max(0, error.variance - model * model))),
    dilution: measured.dilution,
    error,
    measured,
    formula: bound,
    extrapolated: measured.extrapolated,
    warnings: () => [...measured.warnings],
    interval({ uncertainty, dof }, linear, p) {
      const draft = { ...emptyResult('ok'), value, uncertainty, dof };
      const ofStimulus = {
        ...measured.interval(p),
        value: measured.value,
        uncertainty: measured.uncertainty,
        dof: measured.dof,
      };
      step.setInterval(draft, ofStimulus, errorOfAll([0, ...others]).uncertainty, (each) =>
        coverageFactor(p, each),
      );
      return { ...linear(), low: draft.low, high: draft.high };
    },
  });
}

/** A conversion with a formula applied to its stimulus. The status and the warnings stay, unless the formula has no result. */
export function withFormula(
  conversion: Conversion & { result: Result },
  bound: BoundFormula,
  coverage = 0.95,
): Conversion {
  const step = stepFor(bound);
  const result = { ...conversion.result };
  step.apply(result, (dof) => coverageFactor(coverage, dof));
  const named = { ...conversion, result, formula: bound.formula };
  if (!conversion.estimate) return { ...named, row: rowOf(result) };
  if (Number.isNaN(result.value))
    return {
      ...named,
      row: rowOf(result),
      estimate: undefined,
      coverageFactor: undefined,
      problem: whyNoResult(bound, step),
      remedies: [],
    };
  // An uncertain number knows of correlations and degrees of freedom among the further quantities, where the step does not.
  const estimate = estimateOf(conversion.estimate, bound, step);
  const { low, high, coverageFactor: k } = estimate.interval(coverage);
  Object.assign(result, { uncertainty: estimate.uncertainty, dof: estimate.dof, low, high });
  return { ...named, row: rowOf(result), estimate, coverageFactor: k };
}
