// How often an unchanged instrument is called changed, and a drifting one is within its tolerance on its due date.
import { compare } from '@polycal/compare';
import { seededRandom } from '@polycal/fit';
import { calibrated, curveOn, drifting, historyOf, RANGE, unchanged } from './instrument.ts';

const TRIALS = Number(process.env.POLYCAL_RUNS ?? 1000);
const MOST_ALARMS = 0.08;
const LEAST_WITHIN = 0.95;

function printRow(name: string, rates: readonly number[], met: boolean): void {
  console.log(
    `| ${name} | ${rates.map((rate) => `${(100 * rate).toFixed(1)} %`).join(' | ')} |${met ? '' : ' MISSED'}`,
  );
  if (!met) process.exitCode = 1;
}

console.log('| An unchanged instrument | Called changed |\n|---|---|');
for (const [index, [name, [curve, ...visits]]] of Object.entries(unchanged).entries()) {
  const random = seededRandom(index);
  let alarms = 0;
  for (let trial = 0; trial < TRIALS; trial++)
    alarms += Number(compare(visits.map((visit) => calibrated(curve, visit, random))).changed);
  printRow(name, [alarms / TRIALS], alarms / TRIALS <= MOST_ALARMS);
}

const STIMULI = Array.from({ length: 21 }, (_, k) => (RANGE * k) / 20);

console.log(
  '\n| A drifting instrument | Calibrations | Gets a due date | Is then within its tolerance |\n|---|---|---|---|',
);
for (const [index, [name, instrument]] of Object.entries(drifting).entries())
  for (const count of [3, 5, 8]) {
    const random = seededRandom(10 * index + count);
    let [dated, within] = [0, 0];
    for (let trial = 0; trial < TRIALS; trial++) {
      const history = historyOf(instrument, count, random);
      const { due } = compare(history, { tolerance: instrument.tolerance });
      if (!due) continue;
      const { values } = history[count - 1].stimulusBatch(STIMULI.map(curveOn(instrument, due)), 0, {
        extrapolate: true,
      });
      dated++;
      within += Number(STIMULI.every((x, k) => Math.abs(values[k] - x) <= instrument.tolerance));
    }
    printRow(`${name} | ${count}`, [dated / TRIALS, within / dated], within / dated >= LEAST_WITHIN);
  }
