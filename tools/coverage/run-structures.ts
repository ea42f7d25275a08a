// How often the 95 % interval of a stimulus holds the truth, in simulated calibrations of each structure.
import { AbsUncertainty, type Fit, seededRandom } from '@polycal/fit';
import { normalVariate } from '@polycal/uncertainty/low-level';
import { problemOf } from '../reference/cases.ts';
import { structures, truth } from './structures.ts';

const TRIALS = 10_000;
const LEVELS = [1, 2.5, 4, 5.5, 7, 8.5, 10];

console.log('| Structure | At the true degree | Degree chosen by default |\n|---|---|---|');
for (const [index, [name, structure]] of Object.entries(structures).entries()) {
  const random = seededRandom(index);
  let [atTrueDegree, atChosenDegree] = [0, 0];
  for (let trial = 0; trial < TRIALS; trial++) {
    const problem = problemOf(structure.draw(LEVELS, random));
    const x = 1.5 + 8 * random();
    const u = structure.noise(x);
    const y = truth(x) + u * normalVariate(random);
    const holds = (fit: Fit): number => {
      const weight = fit.assumptions.knowsScatter ? undefined : (u / 3) ** -2;
      const estimate =
        fit.scale === null
          ? fit.stimulus(new AbsUncertainty(y, u))
          : fit.stimulusFromReadings([y], { weight });
      const { low, high } = estimate.interval();
      return Number(low <= x && x <= high);
    };
    atTrueDegree += holds(problem.solveDegree(2));
    atChosenDegree += holds(problem.solve());
  }
  const [fixed, chosen] = [atTrueDegree, atChosenDegree].map((count) => (100 * count) / TRIALS);
  const met = Math.abs(fixed - 95) <= 0.8 && chosen >= 93;
  console.log(`| ${name} | ${fixed.toFixed(2)} % | ${chosen.toFixed(2)} % |${met ? '' : ' MISSED'}`);
  if (!met) process.exitCode = 1;
}
