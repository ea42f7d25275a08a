import type { StandardSelection, TableRemark } from '@polycal/table';
import type { Structure } from './find-structure.ts';

/**
 * The table warns of any column that splits its rows into groups. Once the residuals have been tested against that column,
 * the warning is dropped: either they follow it, which has a warning of its own, or the groups agree.
 */
export function withoutSettledHints(
  selection: StandardSelection,
  { findings, cleared }: Structure,
): StandardSelection {
  const settled = [...findings.map(({ column }) => column), ...cleared].map((column) => column?.reference);
  const isSettled = ({ remedies }: TableRemark): boolean =>
    remedies.some(({ method: { by } }) => by && settled.includes(String([by].flat().at(-1))));
  const dropped = selection.remarks?.filter(isSettled).map(({ message }) => message) ?? [];
  if (dropped.length === 0) return selection;
  return {
    ...selection,
    remarks: selection.remarks?.filter((remark) => !isSettled(remark)),
    warnings: selection.warnings.filter((message) => !dropped.includes(message)),
  };
}
