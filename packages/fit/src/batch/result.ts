import { Series } from '@polycal/series';
import { coverageFactor } from '@polycal/uncertainty';
import { rethrowAsPolyCalError } from '../outcome/attempt.ts';

export type Quantity = 'stimulus' | 'response';
export type BatchUncertainty = ArrayLike<number> | number | 'calibration';

/** The values of a batch's `status`. `OutOfRange` also marks a response that has no single stimulus. */
export const BatchStatus = { Good: 0, Extrapolated: 1, OutOfRange: 2, NotANumber: 3 } as const;

/** One entry for each row. Rows of status 2 and 3 are NaN throughout. */
export interface BatchResult {
  /** The stimuli or responses that were wanted, in their own unit. */
  readonly values: Float64Array;
  /** The standard uncertainty of each value. */
  readonly uncertainties: Float64Array;
  /** What became of each row, as one of `BatchStatus`. */
  readonly status: Uint8Array;
  /** Effective degrees of freedom, worked out when first read. */
  readonly dof: Float64Array;
  /** The ends of the intervals that cover probability p (default 0.95). Throws `INVALID_OPTION`. */
  intervals(p?: number): { low: Float64Array; high: Float64Array };
}

const INTERPOLATION_DEGREE = 48;

/** k as a function of the degrees of freedom. For many rows ln k, which is smooth in 1/dof, is interpolated. */
export function coverageFactors(p: number, leastDof: number, varying: number): (dof: number) => number {
  const widest = coverageFactor(p, leastDof);
  if (varying === 0) return () => widest;
  if (varying < 4 * INTERPOLATION_DEGREE) return (dof) => coverageFactor(p, dof);
  const logarithm = Series.interpolate((s) => Math.log(coverageFactor(p, 1 / s)), INTERPOLATION_DEGREE, [
    0,
    1 / leastDof,
  ]).trim(1e-14);
  return (dof) => Math.exp(logarithm.evaluate(1 / dof));
}

/** The degrees of freedom of a batch's rows. */
export interface BatchDof {
  /** No row has fewer. */
  readonly least: number;
  /** Absent if every row has just so many. */
  readonly at?: (row: number) => number;
}

export function batchResult(
  { values, uncertainties, status }: Pick<BatchResult, 'values' | 'uncertainties' | 'status'>,
  { least, at }: BatchDof,
): BatchResult {
  const dofAt = (i: number): number =>
    status[i] >= BatchStatus.OutOfRange ? Number.NaN : (at?.(i) ?? least);
  let dof: Float64Array | undefined;
  return Object.freeze({
    values,
    uncertainties,
    status,
    get dof() {
      dof ??= values.map((_, i) => dofAt(i));
      return dof;
    },
    intervals: (p = 0.95) =>
      rethrowAsPolyCalError(() => {
        const factorAt = coverageFactors(p, least, at && least < Infinity ? values.length : 0);
        const [low, high] = [values.slice(), values.slice()];
        for (let i = 0; i < values.length; i++) {
          if (status[i] >= BatchStatus.OutOfRange) continue;
          const halfWidth = factorAt(dofAt(i)) * uncertainties[i];
          low[i] -= halfWidth;
          high[i] += halfWidth;
        }
        return { low, high };
      }),
  });
}
