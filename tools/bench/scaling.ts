// How time and memory grow with the number of points.
import { type Problem, ProblemBuilder } from '@polycal/fit';
import { medianTime, shown } from './timing.ts';
import { standards } from './workloads.ts';

const { x, y, u } = standards(1e7);
const build = (count: number): Problem =>
  new ProblemBuilder(x.subarray(0, count), y.subarray(0, count))
    .withDependentUncertainty(u.subarray(0, count))
    .build();

const before = process.memoryUsage().rss;
build(1e7).solveDegree(8);
const extra = 1024 * process.resourceUsage().maxRSS - before;
console.log(
  `A fit of 10⁷ points takes ${shown(extra / (3 * x.byteLength))} times its input in further memory.`,
);

const [million, tenMillion] = [1e6, 1e7].map((count) => {
  const problem = build(count);
  return {
    solving: medianTime(() => problem.solveDegree(8), 1, 5),
    building: medianTime(() => build(count), 1, 5),
  };
});
for (const part of ['building', 'solving'] as const) {
  console.log(
    `For 10⁶ and 10⁷ points, ${part} takes ${shown(million[part])} and ${shown(tenMillion[part])} ms.`,
  );
}
