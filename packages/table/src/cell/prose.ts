import type { Row } from '../contract/table.ts';
import { isWord } from './number.ts';

/** Whether a row is a sentence that spaces have cut into cells: mostly words, and not ending in a number. */
export function isSentence({ cells }: Row): boolean {
  const words = cells.filter(isWord).length;
  return words >= 3 && words > cells.length / 2 && isWord(cells[cells.length - 1]);
}

/** Whether a row states a setting, as `Points: 18` does. */
export const isSetting = ({ cells }: Row): boolean => /[:=]$/.test(String(cells[0]));
