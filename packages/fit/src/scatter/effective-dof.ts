import { coverageFactor } from '@polycal/uncertainty';

/** A part of a variance, with the degrees of freedom of its estimate. */
export type VariancePart = readonly [variance: number, dof: number];

/** The degrees of freedom of a sum of parts, by Welch–Satterthwaite. */
export function welchDof(parts: readonly VariancePart[]): number {
  const total = parts.reduce((sum, [variance]) => sum + variance, 0);
  return (
    1 / parts.reduce((sum, [variance, dof]) => sum + (variance > 0 ? (variance / total) ** 2 / dof : 0), 0)
  );
}

/** The logarithm of the 95 % point of Student's t is tabulated at so many equal steps of 1/dof, between which it is all but straight. */
const STEPS = 64;
let logFactors: number[] | undefined;

/**
 * The degrees of freedom that give a sum of parts the 95 % half-width √Σ(tᵢuᵢ)². Welch–Satterthwaite trusts a part that
 * has one or two degrees of freedom and happens to be small, and this does not.
 */
export function dofOfHalfWidths(parts: readonly VariancePart[]): number {
  logFactors ??= Array.from({ length: STEPS + 1 }, (_, k) => Math.log(coverageFactor(0.95, STEPS / k)));
  const table = logFactors;
  const logFactorAt = (dof: number): number => {
    const k = Math.min(STEPS - 1, Math.floor(STEPS / dof));
    return table[k] + (STEPS / dof - k) * (table[k + 1] - table[k]);
  };
  const total = parts.reduce((sum, [variance]) => sum + variance, 0);
  const wanted =
    Math.log(
      parts.reduce((sum, [variance, dof]) => sum + (variance / total) * Math.exp(2 * logFactorAt(dof)), 0),
    ) / 2;
  const k = Math.max(
    0,
    table.findLastIndex((each, at) => at < STEPS && each <= wanted),
  );
  return STEPS / Math.max(0, k + (wanted - table[k]) / (table[k + 1] - table[k]));
}
