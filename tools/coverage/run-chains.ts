// How intervals and the χ² test fare at the end of a chain of three calibrations.
import { AbsUncertainty, seededRandom } from '@polycal/fit';
import { calibrateChain, chains, measure } from './chain.ts';

const TRIALS = Number(process.env.POLYCAL_RUNS ?? 5000);

console.log(
  '| Chain | Holds the curve | Holds a reading | Second link fails χ² | Third link fails χ² | Third link gets its true degree |',
);
console.log('|---|---|---|---|---|---|');
for (const [index, [name, links]] of Object.entries(chains).entries()) {
  const random = seededRandom(index);
  const last = links[links.length - 1];
  const counts = [0, 0, 0, 0, 0];
  for (let trial = 0; trial < TRIALS; trial++) {
    const chain = calibrateChain(links, random);
    const { fit, problem } = chain[chain.length - 1];
    const x = 6 + 88 * random();
    const exact = new AbsUncertainty(
      last.powers.reduceRight((sum, a) => sum * x + a, 0),
      0,
    );
    const held = [fit.stimulus(exact, { extrapolate: true }), measure(last, fit, x, random)].map(
      (estimate) => {
        const { low, high } = estimate.interval();
        return low <= x && x <= high;
      },
    );
    const failed = chain
      .slice(1)
      .map((link) => link.fit.warnings.some(({ code }) => code === 'CHI_SQUARE_FAILED'));
    for (const [k, happened] of [...held, ...failed, problem.solve().degree === fit.degree].entries())
      counts[k] += Number(happened);
  }
  const [curve, reading, second, third, degree] = counts.map((count) => (100 * count) / TRIALS);
  const alarms = [second, third].map((rate, k) => (links[k + 1].isStated ? rate : Number.NaN));
  const met =
    [curve, reading].every((rate) => Math.abs(rate - 95) <= 1) &&
    !alarms.some((rate) => Math.abs(rate - 5) > 1.5);
  const cells = [curve, reading, ...alarms, degree].map((rate) =>
    Number.isNaN(rate) ? '' : `${rate.toFixed(1)} %`,
  );
  console.log(`| ${name} | ${cells.join(' | ')} |${met ? '' : ' MISSED'}`);
  if (!met) process.exitCode = 1;
}
