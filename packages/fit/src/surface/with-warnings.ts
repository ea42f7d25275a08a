import type { Warning } from '../outcome/warning.ts';
import { invalidAnnotations } from '../saved/read-annotations.ts';
import { warningsShape } from '../saved/remedy-shapes.ts';
import { read } from '../saved/shapes.ts';
import { createFit, type Fit, recordOf } from './fit.ts';

/**
 * The same calibration with other warnings, which are then reported and saved with it. It is for a program that knows
 * more than the fit does, such as the table that the standards came from. `revise` is called when they are first read.
 */
export function withWarnings(fit: Fit, revise: (own: readonly Warning[]) => readonly Warning[]): Fit {
  let revised: readonly Warning[] | undefined;
  const warnings = (): readonly Warning[] => {
    revised ??= read(warningsShape(), revise(fit.warnings), 'warnings', invalidAnnotations);
    return revised;
  };
  return createFit({ ...recordOf(fit), warnings });
}
