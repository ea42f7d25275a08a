import { knowsScatter } from '../problem/data.ts';
import type { ScatterFormula } from '../scatter/formula.ts';
import { calibrationOf, type Fit } from './fit.ts';

/** How a calibration's readings scatter, as numbers for code that runs without polycal.  `shared` and `own` are 0 if it cannot tell. */
export function scatterFormulaOf(fit: Fit): ScatterFormula {
  const { scatter, parts } = calibrationOf(fit);
  const statedFactor = scatter.enlargesStated ? scatter.ofMean(1, 1).uncertainty : 1;
  const size = knowsScatter(parts.data) ? { ...scatter.size, ...scatter.law.terms } : { shared: 0, own: 0 };
  return { ...size, statedFactor, ...(scatter.newOccasion.length > 0 && { occasion: scatter.newOccasion }) };
}
