// What editing the grid does to the work.

import type { Cell } from '@polycal/table';
import type { InputFile } from '@polycal/workflow';
import { type Cells, hasNumbers, type Position, withBlock } from '../sheet/cells.ts';
import type { Edit } from '../work/use-history.ts';
import { NO_USES, NO_WORK, type Work, withNewTable } from '../work/work.ts';
import { pinned } from './exclusions.ts';
import { followed } from './follow.ts';
import { type Outcome, sheetNameOf } from './outcome.ts';
import { cellsShown, measuredIn, spanOf } from './span.ts';

/** As a spreadsheet does, a workbook takes a plain number for one. Digits with a leading zero are a label. */
function entered(block: Cells, { sheet, work }: Outcome): Cells {
  const inWorkbook = sheet !== undefined && sheet.separator === undefined && work.flags.decimal !== 'comma';
  const asCell = (cell: Cell): Cell =>
    /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?(?:e[-+]?\d{1,2})?$/i.test(String(cell)) ? Number(cell) : cell;
  return inWorkbook ? block.map((line) => line.map(asCell)) : block;
}

const onLines = (lines: readonly number[], said: string): string[] =>
  lines.length > 0 ? [`${lines.length > 1 ? 'Lines' : 'Line'} ${lines.join(', ')}: ${said}`] : [];

/** The work with other cells on show. Exclusions follow their standards, and a sheet that is emptied keeps nothing of its instrument. */
export function withCells(given: Work, outcome: Outcome, after: Cells): Edit {
  const work = pinned(given, outcome);
  const [sheet, before] = [sheetNameOf(outcome), cellsShown(work, outcome)];
  const { excluded, adrift, lifted, arrived } = followed(work, {
    sheet,
    before,
    after,
    measured: measuredIn(spanOf(outcome)),
  });
  const source = { ...work.source, edits: { ...work.source.edits, [sheet]: after } };
  const isEmptied = hasNumbers(before) && !hasNumbers(after);
  const text = [
    ...onLines(lifted, 'the standard that was left out is gone, and the new one is in use.'),
    ...onLines(arrived, 'the standard is left out, as it was before.'),
  ].join(' ');
  return [{ ...work, ...(isEmptied && NO_USES), source, excluded, adrift }, text ? { text } : undefined];
}

export function newTable(work: Work, file: InputFile): Edit {
  const { method } = work;
  const sheet = method?.flags.sheet ? `, with its sheet "${method.flags.sheet}"` : '';
  const start = method ? `the method in ${method.file.name}${sheet}` : 'the default choices';
  return [withNewTable(work, file), { text: `A new table, which starts from ${start}.` }];
}

/** A sheet with only these cells. Nothing of the example may be fitted with a user's own numbers, so it goes at the first of them. */
export function inPlaceOfExample(work: Work, cells: Cells): Edit {
  return [
    { ...withNewTable(work, NO_WORK.source.file), source: { ...NO_WORK.source, edits: { '': cells } } },
    { text: 'The example has made way for your own data.' },
  ];
}

export function withEntered(work: Work, outcome: Outcome, at: Position, block: Cells): Edit {
  if (work.source.isExample) return inPlaceOfExample(work, withBlock([], at, block));
  return withCells(work, outcome, withBlock(cellsShown(work, outcome), at, entered(block, outcome)));
}

/** Replaces `removed` lines, from the row `at`, by others. */
export function withLines(work: Work, outcome: Outcome, at: number, removed: number, added: Cells): Edit {
  const cells = cellsShown(work, outcome);
  return withCells(work, outcome, [
    ...cells.slice(0, at),
    ...entered(added, outcome),
    ...cells.slice(at + removed),
  ]);
}
