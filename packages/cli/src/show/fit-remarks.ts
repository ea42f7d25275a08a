import type { Remark } from '@polycal/report';
import { remarksOn } from '@polycal/report';
import type { CalibrationOutcome, MethodChoices } from '@polycal/workflow';
import { rolesInWords } from './roles.ts';

const TAKEN_AS_EXACT: Remark = {
  kind: 'note',
  message: 'Only the stimulus has an uncertainty, so the response is taken as exact.',
};

/** What must be said of one calibration, or of as much of it as was made, in the order that it arose. */
export function remarksOnFit(outcome: CalibrationOutcome, choices: MethodChoices): Remark[] {
  const { selection } = outcome;
  const roles: Remark[] =
    selection && choices.json ? [{ kind: 'note', message: rolesInWords(selection.roles, choices) }] : [];
  const onTable = [...roles, ...(selection?.remarks ?? [])];
  if (!outcome.ok) return onTable;
  const { assumptions, warnings } = outcome.fit;
  return [
    ...onTable,
    ...(assumptions.response === 'exact' ? [TAKEN_AS_EXACT] : []),
    ...warnings.map(
      ({ code, message, remedies }): Remark => ({
        kind: 'warning',
        message: `${message} (${code})`,
        remedies,
      }),
    ),
    ...remarksOn(outcome.samples),
  ];
}
