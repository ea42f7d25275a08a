import { isNoResult } from '../cell/number.ts';
import { remediable, TableError } from '../contract/error.ts';
import { remedy } from '../contract/remark.ts';
import type { Row, Table } from '../contract/table.ts';
import type { ChosenRoles } from '../roles/roles.ts';
import { placeOf } from '../table/cells.ts';
import type { Exclusions } from './exclusions.ts';
import { labelOf, pointsOf, type ReadRow, readRow } from './read-row.ts';
import type { StandardPoint } from './selection.ts';

/** A row with its number, counted from 1 below the header of the whole table. */
export interface NumberedRow {
  readonly source: Row;
  readonly row: number;
}

/** The rows of a table, sorted by what became of them. */
export interface Sorted {
  readonly points: StandardPoint[];
  readonly samples: ReadRow[];
  readonly checks: ReadRow[];
  readonly blanks: ReadRow[];
  /** Standards that have no response. */
  readonly unread: ReadRow[];
  readonly skipped: Record<'unread' | 'incomplete' | 'unreadable' | 'noRatio', Row[]>;
}

/** Whether a row with no reading is a sample all the same: it says that it is one, or has an instrument's word for no result. */
const wasMeasured = ({ roles, types }: ChosenRoles, row: Row): boolean =>
  types.of(row) === 'sample' || roles.y.some(({ index }) => isNoResult(row.cells[index] ?? ''));

export function sortRows(
  table: Table,
  chosen: ChosenRoles,
  rows: readonly NumberedRow[],
  exclusions: Exclusions,
  fitBlanks: boolean,
  /** Blanks whose stimulus is only a filler. */
  fillers?: ReadonlySet<Row>,
): Sorted {
  const { roles } = chosen;
  const skipped: Sorted['skipped'] = { unread: [], incomplete: [], unreadable: [], noRatio: [] };
  const sorted: Sorted = { points: [], samples: [], checks: [], blanks: [], unread: [], skipped };
  for (const { source, row } of rows) {
    const names = [labelOf(roles, source), ...(table.plate ? [String(source.cells[0])] : [])];
    const isExcluded = (): boolean => names.some((name) => exclusions.covers(row, name));
    try {
      const asWritten = readRow(table, chosen, source, row, fitBlanks);
      const read: ReadRow = fillers?.has(source) ? { ...asWritten, kind: 'blank', x: undefined } : asWritten;
      const { kind, x, readings, lacksRatio } = read;
      if (kind === 'standard' && x !== undefined) {
        const excluded = isExcluded();
        if (lacksRatio && roles.internalStandard && !excluded) {
          const message = `${placeOf(source, roles.internalStandard)}: the standard has no internal standard to divide by. Correct it.`;
          throw remediable(
            new TableError('NOT_A_NUMBER', message, source.line),
            remedy({ exclude: [String(row)] }, 'Or the standard can be left out.'),
          );
        }
        sorted.points.push(
          ...pointsOf(roles, read, x, excluded, excluded ? exclusions.reasonFor(row, names) : undefined),
        );
        if (readings.length === 0) sorted.unread.push(read);
      } else if (kind === 'check') sorted.checks.push(read);
      else if (kind === 'blank' && readings.length > 0) sorted.blanks.push(read);
      else if (kind === 'sample' && (readings.length > 0 || lacksRatio || wasMeasured(chosen, source)))
        sorted.samples.push(read);

      if (lacksRatio) skipped.noRatio.push(source);
      else if (readings.length < roles.y.length)
        skipped[readings.length === 0 ? 'unread' : 'incomplete'].push(source);
    } catch (error) {
      // A check cannot be excluded, least of all by being unreadable.
      if (!(error instanceof TableError && chosen.types.of(source) !== 'check' && isExcluded())) throw error;
      skipped.unreadable.push(source);
    }
  }
  return sorted;
}
