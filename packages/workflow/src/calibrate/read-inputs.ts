import type { Specification } from '@polycal/conformity';
import { PolyCalError, type Provenance } from '@polycal/fit';
import type { Formula } from '@polycal/formula';
import type { Table } from '@polycal/table';
import { readMatrix, readTable, type StandardChoices } from '@polycal/table';
import { criteriaOf } from '../accept/criteria.ts';
import type { Records } from '../fitting/annotations.ts';
import type { Case } from '../fitting/assess.ts';
import type { Matrices } from '../fitting/matrices.ts';
import type { MethodFlags } from '../method/check-flags.ts';
import type { CalibrationChoices } from '../options/choices.ts';
import { specificationOf } from '../options/conformity.ts';
import type { Fact } from '../options/facts.ts';
import { factsOf } from '../options/facts.ts';
import { formulaOf } from '../options/formula.ts';
import type { InputFile } from '../options/input-file.ts';
import { digestsOf } from '../options/input-file.ts';
import { openCalibration } from './open-calibration.ts';
import type { CalibrationFailure } from './outcome.ts';
import { readAmounts } from './read-amounts.ts';

/** The files as they were read, and the choices as they were understood. */
export interface Inputs extends Omit<Case, 'selection'>, Records {
  readonly standardChoices: StandardChoices;
  readonly formula: Formula | undefined;
  readonly spec: Specification | undefined;
}

/** How far the work has got, for a failure to tell. */
export type Progress = { -readonly [K in Exclude<keyof CalibrationFailure, 'error'>]: CalibrationFailure[K] };

function provenanceOf(
  standards: InputFile,
  { amounts, layout, covX, covY, covXY, reference, method, provenance }: CalibrationChoices,
): Provenance {
  return {
    ...provenance,
    files: digestsOf([standards, amounts, layout, covX, covY, covXY, reference, method]),
  };
}

/** A covariance matrix takes the place of a column of uncertainties that would otherwise be found by its name. */
function columnChoices(choices: CalibrationChoices): Omit<StandardChoices, 'amounts'> {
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
  return { ...choices, ux: choiceFor('ux', choices.covX), uy: choiceFor('uy', choices.covY) };
}

/** The facts of a certificate, and the user's own, which replace any that have their keys. */
function factsWith({ facts: ofTable = [] }: Table, record: readonly string[] = []): Fact[] | undefined {
  const own = factsOf(record);
  const all = [...ofTable.filter(({ key }) => own.every((fact) => fact.key.toLowerCase() !== key)), ...own];
  return all.length > 0 ? all : undefined;
}

export async function readInputs(
  standards: InputFile,
  choices: CalibrationChoices,
  flags: MethodFlags,
  progress: Progress,
): Promise<Inputs> {
  if (!choices.limits && (choices.alpha ?? choices.blankU) !== undefined)
    throw new PolyCalError(
      'INVALID_OPTION',
      'A risk and the uncertainty of a blank apply only to detection limits, which were not asked for.',
      { remedies: [{ method: { limits: true }, reason: 'The limits can be worked out.' }] },
    );
  const criteria = choices.accept === undefined ? undefined : criteriaOf(choices.accept);
  const formula = formulaOf(choices);
  const spec = specificationOf(choices);
  const columns = columnChoices(choices);
  const { decimal } = choices;
  const numericColumns = choices.amounts ? 1 : 2;
  const table = await readTable(standards.bytes, {
    ...choices,
    layout: choices.layout?.bytes,
    numericColumns,
  });
  progress.table = table;
  progress.file = choices.amounts ?? standards;
  const amounts = choices.amounts && (await readAmounts(choices.amounts, table, decimal));
  const matrices: Matrices = {};
  for (const key of ['covX', 'covY', 'covXY'] as const) {
    const matrix = choices[key];
    if (!matrix) continue;
    progress.file = matrix;
    matrices[key] = { name: matrix.name, ...(await readMatrix(matrix.bytes, { decimal })) };
  }
  progress.file = choices.reference ?? standards;
  const provenance = provenanceOf(standards, choices);
  const reference = choices.reference && {
    fit: openCalibration(choices.reference.bytes),
    name: choices.reference.name,
    occasion: `of ${provenance.files?.[0].sha256}`,
  };
  progress.file = standards;
  return {
    formula,
    spec,
    reference,
    table,
    matrices,
    choices,
    flags,
    standardChoices: {
      ...columns,
      amounts,
      fitBlanks: criteria !== 'ich-m10',
      quantities: formula?.columns,
      convertedUnit: reference && (reference.fit.annotations.stimulus?.unit ?? ''),
    },
    criteria,
    facts: factsWith(table, choices.record),
    provenance,
  };
}
