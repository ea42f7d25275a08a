import { knowsScatter } from '../problem/data.ts';
import type { ScatterFormula } from '../scatter/formula.ts';
import { calibrationOf, type Fit } from './fit.ts';

/** How a calibration's readings scatter, as numbers for code that runs without polycal. It is `null` if the calibration cannot tell. */
export function scatterFormulaOf(fit: Fit): ScatterFormula | null {
  const { scatter, parts } = calibrationOf(fit);
  return knowsScatter(parts.data) ? { ...scatter.size, ...scatter.law.terms } : null;
}
