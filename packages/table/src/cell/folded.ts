import type { Cell } from '../contract/table.ts';

/** Text as it is compared: without letter case, padding, or the differences between look-alike characters. */
export const folded = (cell: Cell | undefined): string =>
  String(cell ?? '')
    .normalize('NFKC')
    .trim()
    .toLowerCase();
