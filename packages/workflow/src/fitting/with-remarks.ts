import type { StandardSelection, TableRemark } from '@polycal/table';

/** A selection with more to be said of it. */
export function withRemarks(selection: StandardSelection, more: readonly TableRemark[]): StandardSelection {
  const messages = (kind: TableRemark['kind']): string[] =>
    more.filter((each) => each.kind === kind).map(({ message }) => message);
  return {
    ...selection,
    remarks: [...(selection.remarks ?? []), ...more],
    warnings: [...selection.warnings, ...messages('warning')],
    notes: [...selection.notes, ...messages('note')],
  };
}
