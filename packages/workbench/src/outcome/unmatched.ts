import { columnFor, flagsAmong, NAMING_COLUMNS, optionFor, textsOf } from '../work/flags.ts';
import type { Outcome } from './outcome.ts';

/** The flags that name a column or a sheet which this file lacks. No list on the page can show them. */
export function unmatchedFlags({ work, table, sheets = [], sheet }: Outcome): string[] {
  const lacksColumn = (flag: string, text: string): boolean => {
    const option = optionFor(flag);
    // An uncertainty has a field of its own, unless it is a column's number.
    const hasField = option?.control !== undefined && !text.startsWith('#');
    return (
      table !== undefined &&
      NAMING_COLUMNS.includes(flag) &&
      !hasField &&
      text !== 'none' &&
      !columnFor(text, table.columns)
    );
  };
  const lacksSheet = (text: string): boolean =>
    text.toLowerCase() !== sheet?.name?.toLowerCase() && sheets[Number(text) - 1] !== sheet;
  return Object.keys(
    flagsAmong(work.flags, (flag, value) =>
      textsOf(value).some((text) => (flag === 'sheet' ? lacksSheet(text) : lacksColumn(flag, text))),
    ),
  );
}
