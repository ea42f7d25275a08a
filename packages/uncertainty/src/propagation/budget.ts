import { l2Norm } from '@polycal/linalg/low-level';
import type { Shape } from '../distributions/variates.ts';
import { combine, componentsOf } from '../lineage/components.ts';
import type { Lineage } from '../lineage/lineage.ts';
import { type Input, sensitivities } from '../lineage/lineage.ts';
import type { UncertaintyLike } from '../number/operand.ts';
import { lineageOf } from '../number/uncertainty.ts';

/** One input's part in a result's uncertainty. */
export interface BudgetEntry {
  /** The input's label, or `input N`. Where there are several calibrations, each has its name in brackets. */
  readonly label: string;
  /** The value that was stated for the input. It is absent for an error of a calibration. */
  readonly value?: number;
  /** The distribution of the input's error. A normal one with finite degrees of freedom is Student's t. Every entry that polycal makes has it. */
  readonly distribution?: Shape;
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
  /** What to call calibrations, by their ids. An empty name adds nothing to a label. Default: where there are several, the first eight digits of each. */
  readonly names?: Readonly<Record<string, string>>;
}

interface Line {
  input: Input;
  sensitivity: number;
}

/** The calibration that a named source belongs to: the first word of its name. */
const ownerOf = ({ source }: Input): string | undefined =>
  typeof source === 'string' ? source.split(' ')[0] : undefined;

function labelsOf(inputs: readonly Input[], names: BudgetOptions['names'] = {}): string[] {
  const areSeveral = new Set(inputs.flatMap((input) => ownerOf(input) ?? [])).size > 1;
  // An input that was stated under a name of its own needs no other, unless that name is used twice.
  const standsAlone = (input: Input): boolean =>
    input.value !== undefined && inputs.every((other) => other === input || other.label !== input.label);
  return inputs.map((input, i) => {
    const { label = `input ${i + 1}` } = input;
    const owner = ownerOf(input);
    if (owner === undefined || standsAlone(input)) return label;
    if (Object.hasOwn(names, owner)) return names[owner] ? `${label} (${names[owner]})` : label;
    return areSeveral ? `${label} (${owner.slice(0, 8)})` : label;
  });
}

/** Whether two inputs are one that was stated, as a calibration's copy of an input and its original are. */
const areOne = (a: Input, b: Input): boolean =>
  a.value !== undefined && a.value === b.value && a.label === b.label && `${a.loadings}` === `${b.loadings}`;

/** The inputs that have lines of their own, each with the sensitivity to it. Those of a named source have one between them. */
function linesOf(lineage: Lineage, components: ReturnType<typeof componentsOf>): Line[] {
  const lines: Line[] = [];
  const bySource = new Map<object | string, Line[]>();
  for (const [input, sensitivity] of sensitivities(lineage)) {
    if (input.loadings.length === 0) continue;
    const earlier = bySource.get(input.source) ?? [];
    const same = earlier.find((line) => areOne(line.input, input));
    if (same) same.sensitivity += sensitivity;
    else if (typeof input.source === 'string' && earlier.length > 0) {
      const loadings = components.get(input.source)?.loadings ?? [];
      Object.assign(earlier[0], { input: { ...input, loadings, value: undefined }, sensitivity: 1 });
    } else {
      lines.push({ input, sensitivity });
      earlier.push(lines[lines.length - 1]);
      bySource.set(input.source, earlier);
    }
  }
  return lines;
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
  const lines = linesOf(lineage, components);
  const labels = labelsOf(
    lines.map(({ input }) => input),
    options.names,
  );
  return lines
    .map(({ input, sensitivity }, i) => {
      const all = components.get(input.source)?.loadings ?? [];
      const uncertainty = l2Norm(input.loadings);
      return {
        label: labels[i],
        ...(input.value !== undefined && { value: input.value }),
        distribution: input.shape,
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
