import { ruleInWords } from '@polycal/conformity';
import type { Remark } from '@polycal/report';
import { remarksOn, specificationVerdict } from '@polycal/report';
import type { CalibrationOutcome, MethodChoices } from '@polycal/workflow';
import { specificationOf } from '@polycal/workflow';
import type { Labelled } from './result-flags.ts';
import { rolesInWords } from './roles.ts';

/** A remark, with its code if it is a warning of the calibration. */
export interface FitRemark extends Remark {
  readonly code?: string;
}

const TAKEN_AS_EXACT: Remark = {
  kind: 'note',
  message: 'Only the stimulus has an uncertainty, so the response is taken as exact.',
};

/** JSON has no sentences, so the decision rule and any doubt about its verdicts are said beside it. */
function remarksOnRule(samples: readonly Labelled[], choices: MethodChoices): Remark[] {
  const { coverage, tolerance, rule } = choices;
  const spec = specificationOf(choices);
  if (spec) return [{ kind: 'note', message: specificationVerdict({ ...spec, coverage }, samples).detail }];
  return tolerance === undefined ? [] : [{ kind: 'note', message: ruleInWords(rule, coverage) }];
}

/** Routine notes are left out unless everything is asked for. */
export const isWorthSaying = (
  { isRoutine }: { readonly isRoutine?: boolean },
  { verbose }: { readonly verbose?: boolean },
): boolean => verbose || !isRoutine;

export const worthSaying = <T extends { readonly isRoutine?: boolean }>(
  remarks: readonly T[],
  flags: { readonly verbose?: boolean },
): T[] => remarks.filter((remark) => isWorthSaying(remark, flags));

/** What must be said of one calibration, or of as much of it as was made, in the order that it arose. */
export function remarksOnFit(outcome: CalibrationOutcome, choices: MethodChoices): FitRemark[] {
  const { selection } = outcome;
  const roles: Remark[] =
    selection && choices.json ? [{ kind: 'note', message: rolesInWords(selection.roles, choices) }] : [];
  const onTable = [...roles, ...worthSaying(selection?.remarks ?? [], choices)];
  if (!outcome.ok) return onTable;
  const { assumptions, warnings } = outcome.fit;
  return [
    ...onTable,
    ...(assumptions.response === 'exact' ? [TAKEN_AS_EXACT] : []),
    ...warnings.map(
      ({ code, message, remedies }): FitRemark => ({
        kind: 'warning',
        code,
        message: `${message} (${code})`,
        remedies,
      }),
    ),
    ...remarksOn(outcome.samples),
    ...(choices.json ? remarksOnRule(outcome.samples, choices) : []),
  ];
}
