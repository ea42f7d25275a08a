import type { Warning } from '@polycal/fit';
import { type Fit, withWarnings } from '@polycal/fit';
import type { MethodFlags } from '../method/check-flags.ts';
import { exclusionOf, fittedTo } from '../method/remedies.ts';
import { blankWarnings } from './blank-warning.ts';

/** The fit does not know the rows of its standards, so the remedy for a suspect one is made here. */
function withExclusion(fit: Fit, warning: Warning): Warning {
  const row = warning.code === 'SUSPECT_STANDARD' && fit.annotations.rows?.[fit.diagnostics().suspects[0]];
  return row ? { ...warning, remedies: [exclusionOf(row, `The worst is in row ${row}.`)] } : warning;
}

/** An annotated fit, with the warnings that need its table, and all their remedies as they must be laid over the options in force. Any in `first` explain the fit's own, and take their place. */
export const withTableWarnings = (fit: Fit, inForce: MethodFlags, first: readonly Warning[]): Fit =>
  withWarnings(fit, (own) =>
    [...(first.length > 0 ? first : own), ...blankWarnings(fit)].map((warning) =>
      fittedTo(inForce, withExclusion(fit, warning)),
    ),
  );
