// The time of a cautious fit of 20 simulated points, beside that of the ordinary fit.
import { ProblemBuilder, seededRandom } from '@polycal/fit';
import { normalVariate } from '@polycal/uncertainty/low-level';
import { medianTime } from './timing.ts';

const CALLS = 200;

const random = seededRandom(7);
const layouts = {
  'ten levels in duplicate': Array.from({ length: 20 }, (_, i) => 2 ** (i >> 1)),
  'twenty levels on a falling curve': Array.from({ length: 20 }, (_, i) => i),
};
for (const [layout, x] of Object.entries(layouts)) {
  const y = x.map((at) => (x[0] === 0 ? 21 - at : at) * (1 - at / 3000) * (1 + 0.01 * normalVariate(random)));
  const cautious = medianTime(() => new ProblemBuilder(x, y).cautious().build().solve(), CALLS);
  const ordinary = medianTime(() => new ProblemBuilder(x, y).build().solve(), CALLS);
  console.log(
    `- A cautious fit of ${layout} takes ${cautious.toPrecision(2)} ms, ${Math.round(cautious / ordinary)} times as long as the ordinary fit.`,
  );
}

const x = Float64Array.from({ length: 1e6 }, (_, i) => 1 + i / 1e4);
const y = x.map((at) => at * (1 - at / 3000) * (1 + 0.01 * normalVariate(random)));
const large = medianTime(() => new ProblemBuilder(x, y).cautious().build().solve().warnings, 1, 3);
console.log(`- A cautious fit of 10⁶ points, with its warnings, takes ${(large / 1000).toPrecision(2)} s.`);
