import { type Fit, type ReadBackRow, readBack } from '@polycal/fit';
import { readBackTable } from '@polycal/report';
import { excludedRows } from '../outcome/exclusions.ts';
import { type Outcome, sheetNameOf } from '../outcome/outcome.ts';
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
