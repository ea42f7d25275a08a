import type { Remark } from '@polycal/report';
import type { CalibrationOutcome, MethodChoices } from '@polycal/workflow';
import { remarksInCommandTerms } from './remarks.ts';
import { rolesInWords } from './roles.ts';

/** What must be said of one calibration, or of as much of it as was made, in the order that it arose. */
export function remarksOnFit(outcome: CalibrationOutcome, choices: MethodChoices): Remark[] {
  const { selection } = outcome;
  const of = (kind: Remark['kind'], messages: readonly (string | false | undefined)[] = []): Remark[] =>
    messages.flatMap((message) => (message ? [{ kind, message }] : []));
  const onTable = [
    ...of('note', [selection && choices.json && rolesInWords(selection.roles, choices)]),
    ...of('note', selection?.notes),
    ...of('warning', selection?.warnings),
  ];
  if (!outcome.ok) return onTable;
  const { assumptions, warnings } = outcome.fit;
  return [
    ...onTable,
    ...of('note', [
      assumptions.response === 'exact' &&
        'Only the stimulus has an uncertainty, so the response is taken as exact.',
    ]),
    ...of(
      'warning',
      warnings.map(({ code, message }) => `${message} (${code})`),
    ),
    ...remarksInCommandTerms(outcome.samples, 'Give it with --u.'),
  ];
}
