import { appendFileSync, writeFileSync } from 'node:fs';

const PART = 1e5;

/** Writes a CSV of simulated readings for the assay example. `count` is a multiple of 100,000. */
export function writeReadings(path: string, count: number): void {
  writeFileSync(path, 'sample,absorbance\n');
  for (let start = 0; start < count; start += PART) {
    const lines = Array.from(
      { length: PART },
      (_, i) => `s${start + i},${(0.1 + ((i * 0.618034) % 1)).toFixed(5)}\n`,
    );
    appendFileSync(path, lines.join(''));
  }
}
