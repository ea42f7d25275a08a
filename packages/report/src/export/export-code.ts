import type { Fit } from '@polycal/fit';
import { ReportError } from '../words/error.ts';
import { toC } from './c.ts';
import type { COptions } from './c-options.ts';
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
export function exportCode(fit: Fit, target: ExportTarget): string;
/** The same, with options that only C takes. */
export function exportCode(fit: Fit, target: ExportTarget, options: COptions): string;
export function exportCode(fit: Fit, target: ExportTarget, options: COptions = {}): string {
  const writers = { c: toC, python: toPython, js: toJavaScript, excel: toSpreadsheet };
  if (!Object.hasOwn(writers, target))
    throw new ReportError('INVALID_OPTION', `Cannot export to "${target}". Give c, python, js or excel.`);
  if (target !== 'c' && (options.prefix !== undefined || options.clamp))
    throw new ReportError('INVALID_OPTION', 'Only an export to C has a prefix, or is clamped.');
  return writers[target](curveOf(fit), options);
}
