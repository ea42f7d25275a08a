// An exclusion belongs to a standard, and not to its line. This finds each one again after an edit.
import type { Cell } from '@polycal/table';
import { type Cells, filledIn } from '../sheet/cells.ts';
import type { Adrift, Exclusion, Work } from '../work/work.ts';

/** One edit of a sheet. A line that it did not touch is the same array before and after. */
export interface SheetEdit {
  readonly sheet: string;
  readonly before: Cells;
  readonly after: Cells;
  /** The columns of the stimulus and the responses. */
  readonly measured: readonly number[];
}

interface Followed extends Pick<Work, 'excluded' | 'adrift'> {
  /** The lines that now hold another standard, which is in use; and those to which an exclusion has come. */
  readonly lifted: readonly number[];
  readonly arrived: readonly number[];
}

/** Whether a line holds this standard, in whichever columns, and nothing that the standard's own line did not. */
function holds(line: readonly Cell[], { cells, numbers }: Adrift): boolean {
  const filled = filledIn(line);
  return (
    numbers.length > 0 &&
    filled.length >= numbers.length &&
    numbers.every((cell) => filled.includes(cell)) &&
    filled.every((cell) => cells.includes(cell))
  );
}

export function followed(work: Work, { sheet, before, after, measured }: SheetEdit): Followed {
  const untouched = new Set(before);
  const placeOf = new Map(after.map((line, i) => [line, i]));
  const numbersIn = (line: readonly Cell[] = []): string[] => filledIn(measured.map((j) => line[j] ?? ''));
  const isRewritten = (i: number): boolean =>
    i < after.length && !untouched.has(after[i]) && !placeOf.has(before[i]);
  const keepsStandard = (i: number): boolean =>
    isRewritten(i) && numbersIn(after[i]).join('\t') === numbersIn(before[i]).join('\t');

  const excluded: Exclusion[] = [];
  const loose = [...work.adrift];
  const vacated: number[] = [];
  for (const each of work.excluded) {
    const i = each.line - 1;
    const moved = placeOf.get(before[i]);
    if (each.sheet !== sheet || each.well !== undefined || keepsStandard(i)) excluded.push(each);
    else if (moved !== undefined) excluded.push({ ...each, line: moved + 1 });
    else {
      loose.push({ sheet, reason: each.reason, cells: filledIn(before[i]), numbers: numbersIn(before[i]) });
      if (isRewritten(i) && numbersIn(after[i]).length > 0) vacated.push(each.line);
    }
  }

  const open =
    loose.length > 0 ? after.flatMap((line, i) => (untouched.has(line) || keepsStandard(i) ? [] : i)) : [];
  const adrift: Adrift[] = [];
  const arrived: number[] = [];
  for (const each of loose) {
    const i =
      each.sheet === sheet
        ? open.find((at) => !arrived.includes(at + 1) && holds(after[at], each))
        : undefined;
    if (i === undefined) adrift.push(each);
    else {
      arrived.push(i + 1);
      excluded.push({ sheet, line: i + 1, reason: each.reason });
    }
  }
  return { excluded, adrift, arrived, lifted: vacated.filter((line) => !arrived.includes(line)) };
}
