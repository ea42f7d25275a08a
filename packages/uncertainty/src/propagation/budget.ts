import { l2Norm } from '@polycal/linalg/low-level';
import { combine, componentsOf } from '../lineage/components.ts';
import { type Input, sensitivities } from '../lineage/lineage.ts';
import type { UncertaintyLike } from '../number/operand.ts';
import { lineageOf } from '../number/uncertainty.ts';

/** One input's part in a result's uncertainty. */
export interface BudgetEntry {
  /** The input's label, or `input N`. Where there are several calibrations, each has its name in brackets. */
  readonly label: string;
  /** The input's standard uncertainty. */
  readonly uncertainty: number;
  /** ∂result/∂input. */
  readonly sensitivity: number;
  /** |sensitivity| × uncertainty. */
  readonly contribution: number;
  /** The input's fraction of the variance. Shares sum to 1; that of a correlated input can be negative. */
  readonly share: number;
  /** The degrees of freedom of the input's uncertainty; `Infinity` if it is known. */
  readonly dof: number;
}

/** Options of `budget`. */
export interface BudgetOptions {
  /** What to call calibrations, by their ids. Default: where there are several, the first eight digits of each. */
  readonly names?: Readonly<Record<string, string>>;
}

/** The calibration that a named source belongs to: the first word of its name. */
const ownerOf = ({ source }: Input): string | undefined =>
  typeof source === 'string' ? source.split(' ')[0] : undefined;

function labelsOf(inputs: readonly Input[], names: BudgetOptions['names'] = {}): string[] {
  const areSeveral = new Set(inputs.flatMap((input) => ownerOf(input) ?? [])).size > 1;
  return inputs.map((input, i) => {
    const { label = `input ${i + 1}` } = input;
    const owner = ownerOf(input);
    if (owner === undefined) return label;
    if (Object.hasOwn(names, owner)) return `${label} (${names[owner]})`;
    return areSeveral ? `${label} (${owner.slice(0, 8)})` : label;
  });
}

/** The inputs of a result, largest contribution first. A calibration is one entry, however often it was used. */
export function budget(result: UncertaintyLike): BudgetEntry[];
/** The inputs of a result, with names for its calibrations. */
export function budget(result: UncertaintyLike, options: BudgetOptions | undefined): BudgetEntry[];
// Options have a signature of their own, so that `results.map(budget)` compiles.
export function budget(result: UncertaintyLike, options: BudgetOptions = {}): BudgetEntry[] {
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
  const labels = labelsOf(
    Array.from(bySource.values(), ({ input }) => input),
    options.names,
  );
  return [...bySource.values()]
    .map(({ input, sensitivity }, i) => {
      const all = components.get(input.source)?.loadings ?? [];
      const uncertainty = l2Norm(input.loadings);
      return {
        label: labels[i],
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
