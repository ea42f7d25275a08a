import { l2Norm } from '@polycal/linalg/low-level';
import { combine, componentsOf } from '../lineage/components.ts';
import { type Input, sensitivities } from '../lineage/lineage.ts';
import type { UncertaintyLike } from '../number/operand.ts';
import { lineageOf } from '../number/uncertainty.ts';

/** One input's part in a result's uncertainty. */
export interface BudgetEntry {
  /** The input's label, or `input N`. */
  readonly label: string;
  /** The input's standard uncertainty. */
  readonly uncertainty: number;
  /** ∂result/∂input. */
  readonly sensitivity: number;
  /** |sensitivity| × uncertainty. */
  readonly contribution: number;
  /** Its fraction of the variance. Shares sum to 1; that of a correlated input can be negative. */
  readonly share: number;
  /** The degrees of freedom of the input's uncertainty; `Infinity` if it is known. */
  readonly dof: number;
}

/** The inputs of a result, largest contribution first. A calibration is one entry, however often it was used. */
export function budget(result: UncertaintyLike): BudgetEntry[] {
  const lineage = lineageOf(result);
  const components = componentsOf(lineage);
  const total = combine(lineage).uncertainty;
  const bySource = new Map<Input | string, { input: Input; sensitivity: number }>();
  for (const [input, sensitivity] of sensitivities(lineage)) {
    const key = typeof input.source === 'string' ? input.source : input;
    const loadings = components.get(input.source)?.loadings ?? [];
    bySource.set(
      key,
      bySource.has(key) ? { input: { ...input, loadings }, sensitivity: 1 } : { input, sensitivity },
    );
  }
  return [...bySource.values()]
    .map(({ input, sensitivity }, i) => {
      const all = components.get(input.source)?.loadings ?? [];
      const uncertainty = l2Norm(input.loadings);
      return {
        label: input.label ?? `input ${i + 1}`,
        uncertainty,
        sensitivity,
        contribution: Math.abs(sensitivity) * uncertainty,
        share:
          total === 0
            ? 0
            : input.loadings.reduce(
                (sum, part, k) => sum + ((sensitivity * part) / total) * (all[k] / total),
                0,
              ),
        dof: components.get(input.source)?.input.dof ?? input.dof,
      };
    })
    .sort((a, b) => b.contribution - a.contribution);
}
