// How often the 95 % interval of a stimulus holds the truth, in simulated calibrations that need a transform.
import { ProblemBuilder, seededRandom, type TransformName } from '@polycal/fit';
import { normalVariate } from '@polycal/uncertainty/low-level';

const TRIALS = 10_000;
const LEVELS = [1, 10, 100, 1000, 10_000].flatMap((level) => [level, level]);

interface Transformed {
  readonly response?: TransformName;
  readonly degree: number;
  /** The reading at x, given a standard normal error. */
  read(x: number, z: number): number;
}

const STRUCTURES: Record<string, Transformed> = {
  'log-x': { degree: 1, read: (x, z) => 38 - 3.4 * Math.log10(x) + 0.3 * z },
  'log-log': {
    response: 'log10',
    degree: 2,
    read: (x, z) => 10 ** (1 - 0.6 * Math.log10(x) - 0.05 * Math.log10(x) ** 2 + 0.03 * z),
  },
};

console.log('| Structure | At the true degree | Degree chosen by default |\n|---|---|---|');
for (const [index, [name, { response, degree, read }]] of Object.entries(STRUCTURES).entries()) {
  const random = seededRandom(index);
  const held = [0, 0];
  for (let trial = 0; trial < TRIALS; trial++) {
    const y = LEVELS.map((x) => read(x, normalVariate(random)));
    const builder = new ProblemBuilder(LEVELS, y).withIndependentTransform('log10');
    const problem = (response ? builder.withDependentTransform(response) : builder).build();
    const x = 10 ** (0.5 + 3 * random());
    const readings = [read(x, normalVariate(random)), read(x, normalVariate(random))];
    for (const [k, fit] of [problem.solveDegree(degree), problem.solve()].entries()) {
      const { low, high } = fit.stimulusFromReadings(readings, { extrapolate: true }).interval();
      held[k] += Number(low <= x && x <= high);
    }
  }
  const [fixed, chosen] = held.map((count) => (100 * count) / TRIALS);
  const met = Math.abs(fixed - 95) <= 0.8 && chosen >= 93;
  console.log(`| ${name} | ${fixed.toFixed(2)} % | ${chosen.toFixed(2)} % |${met ? '' : ' MISSED'}`);
  if (!met) process.exitCode = 1;
}
