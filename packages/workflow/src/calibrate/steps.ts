import { convertSample, type DetectionLimits, detectionLimits, type Fit, PolyCalError } from '@polycal/fit';
import {
  type GroupSelection,
  type StandardSelection,
  selectGroups,
  selectStandards,
  type TableError,
} from '@polycal/table';
import { judgeRun } from '../accept/judge-run.ts';
import { annotationsOf } from './annotations.ts';
import type { CalibrationChoices } from './choices.ts';
import { fitSelection } from './fit-selection.ts';
import type { InputFile } from './input-file.ts';
import { unmatchedLabels } from './matrices.ts';
import type { CalibrationFailure, CalibrationOutcome, GroupOutcome, RunOutcome } from './outcome.ts';
import { type Inputs, type Progress, readInputs } from './read-inputs.ts';

const isCoded = (error: unknown): error is PolyCalError | TableError =>
  error instanceof Error && (error.name === 'PolyCalError' || error.name === 'TableError');

function failure(error: unknown, progress: Progress): { ok: false } & CalibrationFailure {
  if (!isCoded(error)) throw error;
  return { ok: false, error, ...progress };
}

function limitsOf(fit: Fit, { limits, alpha, blankU }: CalibrationChoices): DetectionLimits | undefined {
  if (!limits) return undefined;
  if (blankU === undefined && fit.assumptions.response !== 'unknown')
    throw new PolyCalError(
      'INVALID_OPTION',
      'With weights or stated uncertainties, --limits needs the uncertainty of a blank reading. Give --blank-u.',
    );
  return detectionLimits(fit, { alpha, uncertainty: blankU });
}

/** Fit, limits, verdict, samples. */
function calibrateSelection(
  inputs: Inputs,
  found: StandardSelection,
  progress: Progress,
): CalibrationOutcome {
  const { table, matrices, choices, criteria } = inputs;
  const unmatched = Object.values(matrices).flatMap((matrix) => unmatchedLabels(matrix, found.points));
  const selection = { ...found, warnings: [...found.warnings, ...unmatched] };
  try {
    const bare = fitSelection(selection, choices, matrices);
    const limits = limitsOf(bare, choices);
    const annotated = bare.annotate(annotationsOf(bare, selection, inputs, limits));
    const fit = criteria
      ? annotated.annotate({
          acceptance: judgeRun(annotated, criteria, selection.unread ?? [], choices.exclude ?? []),
        })
      : annotated;
    const { coverage, extrapolate } = choices;
    const samples = (fit.annotations.samples ?? []).map(
      (sample) => [sample.label, convertSample(fit, sample, { coverage, extrapolate })] as const,
    );
    return { ok: true, fit, samples, table, selection, limits };
  } catch (error) {
    return failure(error, { ...progress, selection });
  }
}

/** Bytes, table, standards, calibration. */
export async function takeSteps(file: InputFile, choices: CalibrationChoices): Promise<CalibrationOutcome> {
  const progress: Progress = { file, table: undefined, selection: undefined };
  try {
    const inputs = await readInputs(file, choices, progress);
    return calibrateSelection(inputs, selectStandards(inputs.table, inputs.standardChoices), progress);
  } catch (error) {
    return failure(error, progress);
  }
}

function calibrateGroup(inputs: Inputs, found: GroupSelection, progress: Progress): GroupOutcome {
  const { group } = found;
  if ('error' in found) return { group, ...failure(found.error, progress) };
  return { group, ...calibrateSelection({ ...inputs, group }, found.selection, progress) };
}

export async function takeStepsForEach(
  file: InputFile,
  by: string,
  choices: CalibrationChoices,
): Promise<RunOutcome> {
  const progress: Progress = { file, table: undefined, selection: undefined };
  try {
    const inputs = await readInputs(file, choices, progress);
    const { groups, warnings } = selectGroups(inputs.table, by, inputs.standardChoices);
    const outcomes = groups.map((found) => calibrateGroup(inputs, found, progress));
    // One fault in every group, such as a column that is not there, is a fault of the whole.
    const [first] = outcomes;
    if (!first.ok && outcomes.every((each) => !each.ok && each.error.message === first.error.message))
      return failure(first.error, progress);
    return { ok: true, groups: outcomes, warnings };
  } catch (error) {
    return failure(error, progress);
  }
}
