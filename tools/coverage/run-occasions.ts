// How intervals fare when each occasion shifts the whole curve, and a sample is read on a new one.
import { readFileSync } from 'node:fs';
import { furtherOccasions } from './further-occasions.ts';
import { type OccasionLab, simulateOccasions } from './occasion-lab.ts';

const TRIALS = Number(process.env.POLYCAL_RUNS ?? 2000);
const LEAST_HELD = 92.5;
const MOST_WIDTH = 1.2;

const sketched: OccasionLab[] = JSON.parse(readFileSync(new URL('occasions.json', import.meta.url), 'utf8'));

console.log('| Laboratory | Holds the mean curve | Holds a sample | Width over a plain jackknife | Warns |');
console.log('|---|---|---|---|---|');
for (const lab of [...sketched, ...furtherOccasions]) {
  const { name, width } = lab;
  const { curve, reading, halfWidth, warned } = simulateOccasions(lab, TRIALS);
  const held = [Math.min(...curve), Math.min(...reading)];
  const overSketch = width && Math.max(...halfWidth.map((each, k) => each / width[k]));
  const met = Math.min(...held) >= LEAST_HELD && (overSketch ?? 0) <= MOST_WIDTH;
  const cells = [
    name,
    ...held.map((each) => `${each.toFixed(1)} %`),
    overSketch?.toFixed(2) ?? '',
    `${warned.toFixed(1)} %`,
  ];
  console.log(`| ${cells.join(' | ')} |${met ? '' : ' MISSED'}`);
  if (!met) process.exitCode = 1;
}
