import { type Fit, type ReadBackRow, readBack } from '@polycal/fit';
import { readBackTable } from '@polycal/report';
import type { Table } from '@polycal/table';
import { excludedRows } from '../outcome/exclusions.ts';
import { type Outcome, sheetNameOf } from '../outcome/outcome.ts';
import type { Cells } from '../sheet/cells.ts';
import { isRearranged } from '../sheet/rearranged.ts';

/** What is known of a line of the sheet that is a row of the table. */
export interface LineMark {
  /** Its number in the table. */
  readonly row: number;
  /** Whether it has a tick: it is a standard, or might be one but for a fault. */
  tick?: 'used' | 'excluded';
  isFaulty?: boolean;
  fit?: Fit;
  readonly readings: ReadBackRow[];
}

/** The marks by line. A rearranged table has none, since each of its lines holds many rows. */
export function marksOf(outcome: Outcome): Map<number, LineMark> {
  const { table, items, work } = outcome;
  if (!table || isRearranged(table)) return new Map();
  const marks = table.rows.map((_, i): LineMark => ({ row: i + 1, readings: [] }));
  const byLine = new Map(table.rows.map(({ line }, i) => [line, marks[i]]));
  for (const { selection, fit, problem } of items) {
    const faulty = problem?.line === undefined ? undefined : byLine.get(problem.line);
    if (faulty) Object.assign(faulty, { tick: 'used', isFaulty: true });
    for (const { row, excluded } of selection?.points ?? [])
      marks[row - 1].tick = excluded ? 'excluded' : 'used';
    if (!fit) continue;
    const { standards, excluded, checks, blanks } = readBack(fit);
    for (const reading of [standards, excluded, checks, blanks].flat()) {
      const mark = marks[(reading.row ?? 0) - 1];
      mark.fit = fit;
      mark.readings.push(reading);
    }
  }
  for (const row of excludedRows(work.excluded, sheetNameOf(outcome), table).keys())
    marks[row - 1].tick = 'excluded';
  return byLine;
}

/** A percentage means little for stimuli on both sides of zero, such as temperatures. */
export const deviationHead = (fit: Fit | undefined): string =>
  fit && fit.domain[0] < 0 ? 'Difference' : 'Deviation (%)';

/** A line's read-back and its deviation. Replicate columns give it several of each. */
export function readBackCells({ fit, readings }: LineMark, deviation: string): [string, string] {
  if (!fit) return ['', ''];
  const { head, rows } = readBackTable(fit, readings);
  const column = (name: string): string => {
    const j = head.findLastIndex((each) => each.startsWith(name));
    return rows.map((cells) => cells[j] ?? '–').join(' | ');
  };
  return [column('Read back'), column(deviation)];
}

/** Which column of the sheet is the table's first, if the table's cells stand in the sheet as they are. */
export function offsetOf(table: Table | undefined, cells: Cells): number | undefined {
  if (!table || isRearranged(table)) return undefined;
  const rows = table.rows.slice(0, 20);
  const standsAt = (offset: number): boolean =>
    rows.every(({ line, cells: own }) =>
      own.every((cell, j) => [cell, ''].includes(cells[line - 1]?.[j + offset] ?? '')),
    ) &&
    rows.some(({ line, cells: own }) =>
      own.some((cell, j) => cell !== '' && cells[line - 1]?.[j + offset] === cell),
    );
  const offset = (cells[rows[0]?.line - 1] ?? []).findIndex((_, j) => standsAt(j));
  return offset < 0 ? undefined : offset;
}
