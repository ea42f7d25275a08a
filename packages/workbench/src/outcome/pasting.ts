// What pasting does to the work. Where that is not certain, it is a question.

import { type Alignment, aligned, alignments, columnsFrom, type Span } from '../sheet/align.ts';
import {
  type Area,
  blockIn,
  type Cells,
  filledIn,
  hasNumbers,
  isEmptyLine,
  isNumber,
  letterOf,
  widthOf,
  withBlock,
} from '../sheet/cells.ts';
import { headerOf, type Pasted } from '../sheet/paste.ts';
import { isRearranged } from '../sheet/rearranged.ts';
import { delimited } from '../sheet/write-cells.ts';
import type { Edit, Notice } from '../work/use-history.ts';
import { textFile, type Work } from '../work/work.ts';
import { inPlaceOfExample, newTable, withEntered, withLines } from './edits.ts';
import type { Outcome } from './outcome.ts';
import type { Question } from './question.ts';
import { cellsShown, measuredIn, spanOf } from './span.ts';

/** So many rows could be a table of their own. */
const LEAST_OF_TABLE = 3;
const MOST_WAYS = 4;
const AS_NEW_TABLE = 'Use as a new table';

/** A paste, and the table that it meets. */
interface Scene extends Pasted {
  readonly work: Work;
  readonly outcome: Outcome;
  readonly cells: Cells;
  readonly span: Span;
}

const counted = (count: number): string => `${count} ${count === 1 ? 'row' : 'rows'}`;

const asNewTable = (work: Work, text: string): Edit => newTable(work, textFile('pasted data', text));

/** An edit, with this said before whatever it says itself. */
const told = ([work, notice]: Edit, text: string, instead?: Notice['instead']): Edit => [
  work,
  { text: `${text} ${notice?.text ?? ''}`.trim(), instead },
];

const repeatsHeader = ({ header, rows, cells }: Scene): boolean =>
  header !== undefined && filledIn(rows[0]).join() === filledIn(headerOf(cells)).join();

function added({ work, outcome, span }: Scene, rows: Cells, way: Alignment): Edit {
  const caveat = work.flags.range ? ' Only the range under Reading options is read.' : '';
  return told(
    withLines(work, outcome, span.end, 0, aligned(rows, way)),
    `Added ${counted(rows.length)} to the table.${caveat}`,
  );
}

/** A table with a header is a new one. If that header is the old one's, its rows may be added in one more step. */
function replacing(scene: Scene): Edit {
  const replacement = asNewTable(scene.work, scene.text);
  const rows = scene.rows.slice(1);
  const { ways, certain } = alignments(rows, scene.span);
  if (!repeatsHeader(scene) || !certain) return replacement;
  return told(replacement, '', ['Add its rows to the old table', added(scene, rows, ways[0])[0]]);
}

/** Rows that were pasted at no cell go after the table's last, under the columns that suit them. */
function adding(scene: Scene): Edit | Question {
  const { work, outcome, text, rows, isTable, span } = scene;
  const asNew = [AS_NEW_TABLE, asNewTable(work, text)] as const;
  if (outcome.table && isRearranged(outcome.table)) {
    const why = 'Rows cannot be added to this table. To paste into it, click a cell first.';
    return isTable ? { text: why, answers: [asNew] } : [work, { text: why, isRefusal: true }];
  }
  const { ways, certain } = alignments(rows, span);
  if (!certain) {
    const offered =
      ways.length > 0 ? ways.slice(0, MOST_WAYS) : [columnsFrom(span.filled[0] ?? 0, widthOf(rows))];
    return {
      text: 'These cells do not match the columns of the table. Where do they belong?',
      answers: [
        ...(isTable ? [asNew] : []),
        ...offered.map(
          (way) => [`Add under ${way.map(letterOf).join(', ')}`, added(scene, rows, way)] as const,
        ),
      ],
    };
  }
  const addition = added(scene, rows, ways[0]);
  const standards = aligned(rows, ways[0]).filter((line) =>
    measuredIn(span).every((j) => isNumber(line[j] ?? '')),
  );
  if (standards.length < LEAST_OF_TABLE || span.first === span.end) return addition;
  return {
    text: `These ${counted(rows.length)} have no header. Are they more of this table, or another one?`,
    answers: [['Add to the table', addition], asNew],
  };
}

const inAnyOrder = (cells: Cells): string =>
  cells
    .map((line) => line.join('\t'))
    .sort()
    .join('\n');

/** The sheet with a block in place of all that its columns held. A block that has every measured column needs no other. */
function replacedColumns({ cells, span, block }: Scene, { top, left, right }: Area): Cells {
  const covers = (j: number): boolean => j >= left && j <= right;
  const isWhole = measuredIn(span).every(covers);
  const kept = cells.map((line, i) =>
    line.map((cell, j) => ((i < span.first ? covers(j) || !isWhole : !covers(j) && !isWhole) ? cell : '')),
  );
  return withBlock(kept, { row: top, column: left }, block);
}

function atSelection(scene: Scene, { top, left }: Area): Edit | Question {
  const { work, outcome, text, block, isTable, header, cells, span } = scene;
  const area = { top, left, bottom: top + block.length - 1, right: left + widthOf(block) - 1 };
  const covered = blockIn(cells, area);
  const isBeside = span.filled.every((j) => j < left || j > area.right);
  const isReordered = inAnyOrder(covered) === inAnyOrder(block);
  const coversHeader = !covered.slice(0, Math.max(0, span.first - top)).every(isEmptyLine);
  const skipsHeader = repeatsHeader(scene) && top >= span.end;
  if (isTable && !isBeside && !isReordered && !skipsHeader && (header || coversHeader))
    return replacing(scene);

  const rows = skipsHeader ? block.slice(1) : block;
  const entered = withEntered(work, outcome, { row: top, column: left }, rows);
  if (rows.length === 1) return entered;
  const instead = isTable ? ([AS_NEW_TABLE, asNewTable(work, text)[0]] as const) : undefined;
  const overwriting = told(entered, `Pasted ${counted(rows.length)} from line ${top + 1}.`, instead);
  const linesUp = top === span.first - 1 && area.bottom === span.end - 1;
  if (instead && header && isBeside && !linesUp)
    return {
      text: 'These columns do not line up with the table. Are they part of it, or another one?',
      answers: [
        ['Put them beside it', overwriting],
        [AS_NEW_TABLE, asNewTable(work, text)],
      ],
    };
  const overwritesStandards = hasNumbers(
    covered.map((line) => measuredIn(span).map((j) => line[j - left] ?? '')),
  );
  if (top > span.first || rows.length < LEAST_OF_TABLE || isReordered || !overwritesStandards)
    return overwriting;
  return {
    text: 'These cells cover the first standards. Are they corrections to this table, or the numbers of another one?',
    answers: [
      ['Correct this table', overwriting],
      [AS_NEW_TABLE, asNewTable(work, delimited(replacedColumns(scene, area), '\t'))],
    ],
  };
}

/** `selection` is absent for a paste into the box, or with no cell chosen. */
export function afterPaste(
  work: Work,
  outcome: Outcome,
  pasted: Pasted,
  selection: Area | undefined,
): Edit | Question {
  const { text, block, rows, isTable, header, asOneColumn } = pasted;
  // A spreadsheet copies a column of decimal commas in just this way, and that is pasted at a cell.
  if (asOneColumn && selection) return afterPaste(work, outcome, asOneColumn, selection);
  if (asOneColumn)
    return {
      text: `Is ${asOneColumn.rows.flat().find((cell) => String(cell).includes(','))} one number, or two?`,
      answers: [
        ['Two numbers', afterPaste(work, outcome, { ...pasted, asOneColumn: undefined }, undefined)],
        ['One, with a decimal comma', afterPaste(work, outcome, asOneColumn, undefined)],
      ],
    };
  const cells = cellsShown(work, outcome);
  const { isExample } = work.source;
  if (isTable && (isExample || outcome.isSaved || cells.length === 0)) return asNewTable(work, text);
  if (outcome.isSaved)
    return [
      work,
      {
        text: 'That is no table of standards. To convert readings, paste them under Readings.',
        isRefusal: true,
      },
    ];
  const at = { row: selection?.top ?? 0, column: selection?.left ?? 0 };
  if (isExample) return inPlaceOfExample(work, withBlock([], at, selection ? block : rows));
  if (cells.length === 0) return withEntered(work, outcome, at, selection ? block : rows);
  const scene = { ...pasted, work, outcome, cells, span: spanOf(outcome) };
  if (selection) return atSelection(scene, selection);
  return isTable && header ? replacing(scene) : adding(scene);
}
