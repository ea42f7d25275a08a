import type { Fit } from '@polycal/fit';
import { ReportError } from '../words/error.ts';
import { toC } from './c.ts';
import { curveOf } from './curve.ts';
import { toJavaScript } from './javascript.ts';
import { toPython } from './python.ts';
import { toSpreadsheet } from './spreadsheet.ts';

/** C99, Python 3, an ES module, or tab-separated spreadsheet cells. */
export type ExportTarget = 'c' | 'python' | 'js' | 'excel';

/**
 * One self-contained file that evaluates the calibration both ways, with uncertainty. Throws `INVALID_OPTION`,
 * `NON_MONOTONIC`, and `LIMIT_EXCEEDED` if a formula would be too long for a spreadsheet.
 */
export function exportCode(fit: Fit, target: ExportTarget): string {
  const writers = { c: toC, python: toPython, js: toJavaScript, excel: toSpreadsheet };
  if (!Object.hasOwn(writers, target))
    throw new ReportError('INVALID_OPTION', `Cannot export to "${target}". Give c, python, js or excel.`);
  return writers[target](curveOf(fit));
}
