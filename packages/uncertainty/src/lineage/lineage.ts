import type { Shape } from '../distributions/variates.ts';

/**
 * An input: a weighted sum of the independent, unit-variance errors of one source. Sources and groups are told
 * apart by identity, or by name where they must survive being saved, so no counter is needed.
 */
export interface Input {
  /** Inputs with one source share its errors. */
  readonly source: object | string;
  /** The weight of each of those errors. */
  readonly loadings: readonly number[];
  /** Inputs of one group rest on one estimate of scale, and are one Welch–Satterthwaite component. */
  readonly group: object | string;
  /** The degrees of freedom of that estimate. */
  readonly dof: number;
  /** The shape of its distribution. */
  readonly shape: Shape;
  /** Its name in a budget. */
  readonly label: string | undefined;
  /** The value that was stated for the input. An error of a calibration has none. */
  readonly value?: number;
  /** Gives the reasons to doubt whatever is worked out from the input. */
  readonly warnings?: () => readonly Doubt[];
}

/** A reason to doubt an uncertain number, such as a warning about the result of a calibration. */
export interface Doubt {
  /** What the doubt is about. Branch on this; the message may change. */
  readonly code: string;
  /** What is wrong, for people. */
  readonly message: string;
}

/**
 * How a value came about: its sensitivity to inputs, or its slopes with respect to its operands. The second is
 * turned into the first on demand, so that a step of arithmetic takes constant time.
 *
 * Other copies of this package read this structure. It may gain fields, but never change them.
 */
export interface Lineage {
  inputs: ReadonlyMap<Input, number> | undefined;
  operands: readonly Lineage[];
  slopes: readonly number[];
}

export function lineageOfInput(input: Input): Lineage {
  return { inputs: new Map<Input, number>().set(input, 1), operands: [], slopes: [] };
}

function countUses(root: Lineage): Map<Lineage, number> {
  const uses = new Map<Lineage, number>();
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const operand of node.operands) {
      const count = uses.get(operand) ?? 0;
      uses.set(operand, count + 1);
      if (count === 0) pending.push(operand);
    }
  }
  return uses;
}

/** ∂value/∂input for every input, by one reverse sweep without recursion. */
export function sensitivities(root: Lineage): ReadonlyMap<Input, number> {
  if (root.inputs) return root.inputs;
  const uses = countUses(root);
  const inputs = new Map<Input, number>();
  const adjoints = new Map<Lineage, number>().set(root, 1);
  const ready = [root];
  for (let node = ready.pop(); node; node = ready.pop()) {
    const adjoint = adjoints.get(node) ?? 0;
    for (const [input, slope] of node.inputs ?? [])
      inputs.set(input, (inputs.get(input) ?? 0) + adjoint * slope);
    for (let k = node.operands.length - 1; k >= 0; k--) {
      const operand = node.operands[k];
      adjoints.set(operand, (adjoints.get(operand) ?? 0) + adjoint * node.slopes[k]);
      const left = (uses.get(operand) ?? 1) - 1;
      uses.set(operand, left);
      if (left === 0) ready.push(operand);
    }
  }
  // Letting go of the operands frees the chain of intermediate results.
  Object.assign(root, { inputs, operands: [], slopes: [] });
  return inputs;
}
