import type { ReadOptions } from '../contract/table.ts';
import type { ReadingChoices } from '../roles/readings.ts';
import { headedReadings } from './headed-lines.ts';
import type { ListedReading } from './listed-reading.ts';
import { looseReadings } from './loose-lines.ts';

/**
 * Reads readings that were typed or pasted, and gives one entry for each line. With a header the text is read as a file
 * is. Without one, each line is a reading, perhaps after a label. `decimal`, by default a point, settles a number such as
 * 1,234 if the other readings do not.
 */
export function readReadingList(
  text: string,
  { quantity, decimal = '.' }: Pick<ReadingChoices, 'quantity'> & Pick<ReadOptions, 'decimal'>,
): ListedReading[] {
  if (text.trim() === '') return [];
  // The last break ends a line, and starts none.
  const lines = text.replace(/(?:\r\n?|\n) *$/, '').split(/\r\n?|\n/);
  return headedReadings(lines, quantity) ?? looseReadings(lines, decimal);
}
