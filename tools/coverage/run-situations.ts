// How ordinary and cautious intervals fare in simulated laboratories, where the ordinary assumptions may not hold.
import { readFileSync } from 'node:fs';
import { curvedSituations } from './curved-situations.ts';
import { furtherSituations } from './further-situations.ts';
import { type Situation, simulate } from './situation.ts';

const TRIALS = 4000;
const LEAST_HELD = 92.5;
const MOST_WIDTH = 1.15;
const MOST_SUGGESTED_IF_QUIET = 2;
const WARNED = { warning: [55, 100], quiet: [0, 4] };

const situations: Situation[] = JSON.parse(readFileSync(new URL('situations.json', import.meta.url), 'utf8'));

const percent = (value: number): string => `${value.toFixed(1)} %`;

console.log(
  '| Situation | Ordinary fit holds | Ordinary fit warns | Cautious fit holds | Cautious width over ordinary | Over the sketch | Transform suggested |',
);
console.log('|---|---|---|---|---|---|---|');
for (const situation of [...situations, ...furtherSituations, ...curvedSituations]) {
  const { name, expect, width } = situation;
  const ordinary = simulate(situation, 'ordinary', TRIALS);
  const cautious = simulate(situation, 'cautious', TRIALS);
  const price = cautious.halfWidth.map((each, k) => each / ordinary.halfWidth[k]);
  const overSketch = width && Math.max(...cautious.halfWidth.map((each, k) => each / width[k]));
  const [leastWarned, mostWarned] = expect ? WARNED[expect] : [0, 100];
  const held = Math.min(...cautious.held);
  const met =
    held >= LEAST_HELD &&
    (overSketch ?? 0) <= MOST_WIDTH &&
    ordinary.warned >= leastWarned &&
    ordinary.warned <= mostWarned &&
    (expect !== 'quiet' || ordinary.suggested <= MOST_SUGGESTED_IF_QUIET);
  const cells = [
    name,
    percent(Math.min(...ordinary.held)),
    percent(ordinary.warned),
    percent(held),
    `${Math.min(...price).toPrecision(2)} to ${Math.max(...price).toPrecision(2)}`,
    overSketch?.toFixed(2) ?? '',
    percent(ordinary.suggested),
  ];
  console.log(`| ${cells.join(' | ')} |${met ? '' : ' MISSED'}`);
  if (!met) process.exitCode = 1;
}
