import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { convertSample, PolyCalError, type Provenance } from '@polycal/fit';
import {
  readMatrix,
  readTable,
  type StandardChoices,
  type StandardSelection,
  selectStandards,
  type Table,
  type TableError,
} from '@polycal/table';
import type { CalibrationChoices } from './choices.ts';
import { fitSelection } from './fit-selection.ts';
import type { InputFile } from './input-file.ts';
import { type Matrices, unmatchedLabels } from './matrices.ts';
import type { CalibrationOutcome } from './outcome.ts';

const isCoded = (error: unknown): error is PolyCalError | TableError =>
  error instanceof Error && (error.name === 'PolyCalError' || error.name === 'TableError');

function provenanceOf(
  standards: InputFile,
  { amounts, layout, covX, covY, covXY, provenance }: CalibrationChoices,
): Provenance {
  const files = [standards, amounts, layout, covX, covY, covXY].filter((file) => file !== undefined);
  return {
    ...provenance,
    files: files.map(({ name, bytes }) => ({ name, sha256: bytesToHex(sha256(bytes)) })),
  };
}

/** A covariance matrix takes the place of a column of uncertainties that would otherwise be found by its name. */
function columnChoices(choices: CalibrationChoices, amounts: Table | undefined): StandardChoices {
  const choiceFor = (flag: 'ux' | 'uy', matrix: InputFile | undefined): string | undefined => {
    if (!matrix) return choices[flag];
    if ((choices[flag] ?? 'none') === 'none') return 'none';
    throw new PolyCalError(
      'INVALID_OPTION',
      `Both ${flag} and a covariance matrix are given for one variable. Give one.`,
    );
  };
  if (choices.weights && choices.covY)
    throw new PolyCalError(
      'INVALID_OPTION',
      'Both weights and a covariance matrix are given for the response. Give one.',
    );
  return { ...choices, amounts, ux: choiceFor('ux', choices.covX), uy: choiceFor('uy', choices.covY) };
}

/** Bytes, table, standards, matrices, fit, samples. */
export async function takeSteps(
  standards: InputFile,
  choices: CalibrationChoices,
): Promise<CalibrationOutcome> {
  let file = standards;
  let table: Table | undefined;
  let selection: StandardSelection | undefined;
  try {
    const numericColumns = choices.amounts ? 1 : 2;
    table = await readTable(standards.bytes, { ...choices, layout: choices.layout?.bytes, numericColumns });
    file = choices.amounts ?? standards;
    const amounts =
      choices.amounts &&
      (await readTable(choices.amounts.bytes, { decimal: choices.decimal, numericColumns }));
    file = standards;
    selection = selectStandards(table, columnChoices(choices, amounts));
    const matrices: Matrices = {};
    for (const key of ['covX', 'covY', 'covXY'] as const) {
      const matrix = choices[key];
      if (!matrix) continue;
      file = matrix;
      matrices[key] = { name: file.name, ...(await readMatrix(file.bytes, { decimal: choices.decimal })) };
    }
    file = standards;
    const { points, warnings } = selection;
    selection = {
      ...selection,
      warnings: [
        ...warnings,
        ...Object.values(matrices).flatMap((matrix) => unmatchedLabels(matrix, points)),
      ],
    };
    const fit = fitSelection(selection, choices, provenanceOf(standards, choices), matrices);
    const { coverage, extrapolate } = choices;
    const samples = (fit.annotations.samples ?? []).map(
      (sample) => [sample.label, convertSample(fit, sample, { coverage, extrapolate })] as const,
    );
    return { ok: true, fit, samples, table, selection };
  } catch (error) {
    if (!isCoded(error)) throw error;
    return { ok: false, error, file, table, selection };
  }
}
