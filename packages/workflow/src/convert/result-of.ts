import type { Conversion } from '@polycal/fit';
import type { Cell } from '@polycal/table';
import type { FileResult } from './file-results.ts';

/** A single conversion in the shape of a file's results, to be written as they are. */
export function fileResultOf(cells: readonly Cell[], { row, estimate }: Conversion): FileResult {
  return {
    cells,
    value: row.value ?? Number.NaN,
    uncertainty: row.uncertainty ?? Number.NaN,
    modelUncertainty: estimate?.modelUncertainty ?? Number.NaN,
    dof: estimate?.dof ?? Number.NaN,
    low: row.low ?? Number.NaN,
    high: row.high ?? Number.NaN,
    status: row.status,
    side: row.side ?? null,
    warnings: row.warnings ?? [],
  };
}
