import type { Conversion, Result } from '@polycal/fit';
import type { Cell } from '@polycal/table';
import type { FileResult } from './file-results.ts';

/** The result that a conversion holds. One that was made by an earlier release, or by hand, has only its row. */
export function resultOf({ result, row, estimate }: Pick<Conversion, 'result' | 'row' | 'estimate'>): Result {
  if (result) return result;
  const [value, uncertainty, low, high] = [row.value, row.uncertainty, row.low, row.high].map(
    (each) => each ?? Number.NaN,
  );
  const { modelUncertainty = Number.NaN, dof = Number.NaN } = estimate ?? {};
  return {
    side: null,
    warnings: [],
    ...row,
    measured: undefined,
    value,
    uncertainty,
    modelUncertainty,
    dof,
    low,
    high,
  };
}

/** A single conversion in the shape of a file's results, to be written as they are. */
export function fileResultOf(cells: readonly Cell[], { row, estimate, result }: Conversion): FileResult {
  return { cells, ...resultOf({ row, estimate, result }) };
}
