// What editing the grid, pasting and opening a file do to the work.

import type { Cell } from '@polycal/table';
import { type InputFile, Method } from '@polycal/workflow';
import { type Area, type Cells, type Position, widthOf, withBlock } from '../sheet/cells.ts';
import { headerOf, type Pasted } from '../sheet/paste.ts';
import { changed, flagsOf, flagsWhere, withoutReferences } from '../work/flags.ts';
import type { Notice } from '../work/use-history.ts';
import { NO_WORK, ownEntry, textFile, type Work, withNewTable } from '../work/work.ts';
import { pinned, shifted } from './exclusions.ts';
import { type Outcome, sheetNameOf } from './outcome.ts';
import { cellsIn, jsonIn } from './source-file.ts';

export type Edit = readonly [work: Work, notice?: Notice];

const counted = (count: number): string => `${count} ${count === 1 ? 'row' : 'rows'}`;

/** The cells on show. They follow an edit at once, and do not wait for the fit. */
export function cellsShown({ source }: Work, outcome: Outcome): Cells {
  return ownEntry(source.edits, sheetNameOf(outcome)) ?? (outcome.sheet ? cellsIn(outcome.sheet) : []);
}

/** As a spreadsheet does, a workbook takes a plain number for one. Digits with a leading zero are a label. */
function entered(block: Cells, { sheet, work }: Outcome): Cells {
  const inWorkbook = sheet !== undefined && sheet.separator === undefined && work.flags.decimal !== 'comma';
  const asCell = (cell: Cell): Cell =>
    /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?(?:e[-+]?\d{1,2})?$/i.test(String(cell)) ? Number(cell) : cell;
  return inWorkbook ? block.map((line) => line.map(asCell)) : block;
}

export function withCells(given: Work, outcome: Outcome, cells: Cells): Work {
  const work = pinned(given, outcome);
  return {
    ...work,
    source: { ...work.source, edits: { ...work.source.edits, [sheetNameOf(outcome)]: cells } },
  };
}

export const withEntered = (work: Work, outcome: Outcome, at: Position, block: Cells): Work =>
  withCells(work, outcome, withBlock(cellsShown(work, outcome), at, entered(block, outcome)));

/** Replaces `removed` lines, from the row `at`, by others. Exclusions stay with their lines. */
export function withLines(given: Work, outcome: Outcome, at: number, removed: number, added: Cells): Work {
  const cells = cellsShown(given, outcome);
  const work = withCells(given, outcome, [
    ...cells.slice(0, at),
    ...entered(added, outcome),
    ...cells.slice(at + removed),
  ]);
  return { ...work, excluded: shifted(work.excluded, sheetNameOf(outcome), at + 1, removed, added.length) };
}

export const withTableAt = (work: Work, place: { sheet?: string; table?: string }): Work => ({
  ...work,
  flags: changed(withoutReferences(work.flags), { range: undefined, table: undefined, ...place }),
});

function newTable(work: Work, file: InputFile): Edit {
  const start = work.method ? `the method in ${work.method.file.name}` : 'the default choices';
  return [withNewTable(work, file), { text: `A new table, which starts from ${start}.` }];
}

/**
 * A table with a header, or one that covers the first cell, is a new one: written over the old, it would be fitted with
 * what was left of that. Anything else goes in at the selection, or with none after the last row of the table.
 */
export function afterPaste(work: Work, outcome: Outcome, pasted: Pasted, selection: Area | undefined): Edit {
  const { text, block, isTable, header } = pasted;
  const cells = cellsShown(work, outcome);
  const replacement = newTable(work, textFile('pasted data', text));
  const own = headerOf(cells);
  const end = outcome.table?.rows.at(-1)?.line ?? cells.length;
  const isUntouched = work.source.isExample && Object.keys(work.source.edits).length === 0;
  if (outcome.isSaved || (isTable && (cells.length === 0 || (isUntouched && !selection)))) return replacement;
  const repeatsHeader =
    header !== undefined &&
    block[0].join() === own?.join() &&
    selection !== undefined &&
    selection.top >= end;
  const fromLeft = (selection?.left ?? 0) === 0;
  const isWhole = selection ? selection.top === 0 : widthOf(block) !== widthOf(cells) || !own;
  if (isTable && fromLeft && !repeatsHeader && (header || (isWhole && (selection || block.length > 2))))
    return replacement;

  const rows = repeatsHeader ? block.slice(1) : block;
  const instead = isTable ? (['Use them as a new table', replacement[0]] as const) : undefined;
  if (!selection)
    return [
      withLines(work, outcome, end, 0, rows),
      { text: `Added ${counted(rows.length)} to the table.`, instead },
    ];
  const notice =
    rows.length > 1
      ? { text: `Pasted ${counted(rows.length)} from line ${selection.top + 1}.`, instead }
      : undefined;
  return [withEntered(work, outcome, { row: selection.top, column: selection.left }, rows), notice];
}

/** Flags that the command acts on itself. */
const OF_THE_COMMAND = Object.fromEntries(
  flagsWhere(({ commandOnly }) => commandOnly).map((flag) => [flag, undefined]),
);

function withMethod(work: Work, file: InputFile): Edit {
  const given = flagsOf(Method.read(file.bytes));
  const flags = changed(given, OF_THE_COMMAND);
  const passedOver = Object.keys(given).filter((flag) => !(flag in flags));
  const more = passedOver.length > 0 ? ` Only the command acts on its ${passedOver.join(', ')}.` : '';
  return [
    { ...work, flags: changed({}, { record: work.flags.record, ...flags }), method: { file, flags } },
    { text: `The method in ${file.name} now applies to this table, and to each new one.${more}` },
  ];
}

/** A table, a saved calibration or a method, by what the file holds. A method that cannot be read changes nothing. */
export function afterOpening(work: Work, file: InputFile): Edit {
  const json = jsonIn(file);
  if (json === undefined) return newTable(work, file);
  if (json.includes('"polycal-calibration"'))
    return [{ ...NO_WORK, source: { file, edits: {} }, readings: work.readings }];
  try {
    return withMethod(work, file);
  } catch (error) {
    return [work, { text: `${file.name} was not opened. ${(error as Error).message}` }];
  }
}
