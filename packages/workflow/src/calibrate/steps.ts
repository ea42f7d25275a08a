import { judged } from '@polycal/conformity';
import { type DetectionLimits, detectionLimits, type Fit, PolyCalError } from '@polycal/fit';
import { convertSamples } from '@polycal/formula';
import type { TableRemark } from '@polycal/table';
import {
  type GroupSelection,
  type StandardSelection,
  selectGroups,
  selectStandards,
  type TableError,
} from '@polycal/table';
import { advise } from '../advice/advise.ts';
import { annotationsOf, provenanceWith } from '../fitting/annotations.ts';
import { assess } from '../fitting/assess.ts';
import { fitSelection } from '../fitting/fit-selection.ts';
import { unmatchedLabels } from '../fitting/matrices.ts';
import { withReference } from '../fitting/reference.ts';
import { withRemarks } from '../fitting/with-remarks.ts';
import { judgeGroups } from '../groups/judge-groups.ts';
import type { MethodFlags } from '../method/check-flags.ts';
import { errorFittedTo, fittedTo } from '../method/remedies.ts';
import { toFlags } from '../method/to-flags.ts';
import type { CalibrationChoices } from '../options/choices.ts';
import type { InputFile } from '../options/input-file.ts';
import { withoutSettledHints } from '../structure/settled-hints.ts';
import type { CalibrationFailure, CalibrationOutcome, GroupOutcome, RunOutcome } from './outcome.ts';
import { type Inputs, type Progress, readInputs } from './read-inputs.ts';

const isCoded = (error: unknown): error is PolyCalError | TableError =>
  error instanceof Error && (error.name === 'PolyCalError' || error.name === 'TableError');

function failure(error: unknown, progress: Progress, flags: MethodFlags): { ok: false } & CalibrationFailure {
  if (!isCoded(error)) throw error;
  return { ok: false, error: errorFittedTo(flags, error), ...progress };
}

function limitsOf(fit: Fit, { limits, alpha, blankU }: CalibrationChoices): DetectionLimits | undefined {
  if (!limits) return undefined;
  if (blankU === undefined && fit.assumptions.response !== 'unknown')
    throw new PolyCalError(
      'INVALID_OPTION',
      'Weights and stated uncertainties do not tell how a blank scatters, and the detection limits depend on that.',
      {
        remedies: [{ method: {}, asks: ['blank-u'], reason: 'Give the uncertainty of a blank reading.' }],
      },
    );
  return detectionLimits(fit, { alpha, uncertainty: blankU });
}

/** What the table holds, with its stimuli converted by any reference, and with all that must be said of it. */
function completed(
  found: StandardSelection,
  { matrices, flags, reference, formula }: Inputs,
): StandardSelection {
  const remark =
    (kind: TableRemark['kind']) =>
    (message: string): TableRemark => ({ kind, message, remedies: [] });
  const unmatched = Object.values(matrices).flatMap((matrix) => unmatchedLabels(matrix, found.points));
  const selection = withRemarks(reference ? withReference(found, reference) : found, [
    ...unmatched.map(remark('warning')),
    ...(formula?.notes ?? []).map(remark('note')),
  ]);
  return { ...selection, remarks: selection.remarks?.map((each) => fittedTo(flags, each)) };
}

/** Fits the standards, works out any limits, judges the run and converts the samples. */
function calibrateSelection(
  inputs: Inputs,
  found: StandardSelection,
  progress: Progress,
): CalibrationOutcome {
  const { table, matrices, choices, flags, spec } = inputs;
  let selection = found;
  try {
    selection = completed(found, inputs);
    const bare = fitSelection(selection, choices, matrices);
    const limits = limitsOf(bare, choices);
    const given = { ...inputs, selection };
    const assessed = assess(bare.annotate(annotationsOf(bare, selection, inputs, limits)), given);
    const shown = withoutSettledHints(selection, assessed.structure);
    const noted =
      shown === selection
        ? assessed.fit
        : assessed.fit.annotate({ provenance: provenanceWith(inputs, shown) });
    const { fit, ...advice } = advise({ ...assessed, fit: noted, given });
    const { coverage, extrapolate } = choices;
    const samples = convertSamples(fit, { coverage, extrapolate }).map(
      ([label, conversion]) =>
        [label, spec ? judged(conversion, { ...spec, coverage }) : conversion] as const,
    );
    return { ok: true, fit, samples, table, selection: shown, limits, ...advice };
  } catch (error) {
    return failure(error, { ...progress, selection }, flags);
  }
}

async function calibrateOnce(file: InputFile, choices: CalibrationChoices): Promise<CalibrationOutcome> {
  const progress: Progress = { file, table: undefined, selection: undefined };
  const flags = toFlags(choices);
  try {
    const inputs = await readInputs(file, choices, flags, progress);
    return calibrateSelection(inputs, selectStandards(inputs.table, inputs.standardChoices), progress);
  } catch (error) {
    return failure(error, progress, flags);
  }
}

/**
 * Reads a file's table, finds its standards and calibrates them. Standards that make no table as they are, and seem
 * to stand side by side, are read so if that finds them.
 */
export async function takeSteps(file: InputFile, choices: CalibrationChoices): Promise<CalibrationOutcome> {
  const outcome = await calibrateOnce(file, choices);
  if (
    outcome.ok ||
    choices.transpose !== undefined ||
    !outcome.error.remedies.some(({ method }) => method.transpose)
  )
    return outcome;
  const transposed = await calibrateOnce(file, { ...choices, transpose: true });
  return transposed.selection ? transposed : outcome;
}

function calibrateGroup(inputs: Inputs, found: GroupSelection, progress: Progress): GroupOutcome {
  const { group } = found;
  if ('error' in found) return { group, ...failure(found.error, progress, inputs.flags) };
  return { group, ...calibrateSelection({ ...inputs, group }, found.selection, progress) };
}

export async function takeStepsForEach(
  file: InputFile,
  by: string,
  choices: CalibrationChoices,
  onProgress?: (done: number, total: number) => void,
): Promise<RunOutcome> {
  const progress: Progress = { file, table: undefined, selection: undefined };
  const flags = toFlags({ ...choices, by });
  try {
    const inputs = await readInputs(file, choices, flags, progress);
    const { groups, warnings, remarks = [] } = selectGroups(inputs.table, by, inputs.standardChoices);
    const outcomes = groups.map((found, done) => {
      onProgress?.(done, groups.length);
      return calibrateGroup(inputs, found, progress);
    });
    // One fault in every group, such as a column that is not there, is a fault of the whole.
    const [first] = outcomes;
    if (!first.ok && outcomes.every((each) => !each.ok && each.error.message === first.error.message))
      return failure(first.error, progress, flags);
    const together = judgeGroups(outcomes.flatMap((each) => (each.ok ? each.fit : [])));
    return {
      ok: true,
      groups: outcomes.map((each) =>
        each.ok ? { ...each, fit: together.warned.get(each.fit) ?? each.fit } : each,
      ),
      warnings,
      remarks: [...remarks, ...together.remarks].map((remark) => fittedTo(flags, remark)),
    };
  } catch (error) {
    return failure(error, progress, flags);
  }
}
