// How time and memory grow with the number of points.
import { ProblemBuilder } from '@polycal/fit';
import { medianTime, shown } from './timing.ts';
import { standards } from './workloads.ts';

const { x, y, u } = standards(1e7);
const fit = (count: number): unknown =>
  new ProblemBuilder(x.subarray(0, count), y.subarray(0, count))
    .withDependentUncertainty(u.subarray(0, count))
    .build()
    .solveDegree(8);

const before = process.memoryUsage().rss;
fit(1e7);
const extra = 1024 * process.resourceUsage().maxRSS - before;
const [million, tenMillion] = [1e6, 1e7].map((count) => medianTime(() => fit(count), 1, 5));
console.log(
  `10⁷ points take ${shown(tenMillion)} ms, ${shown(tenMillion / million)} times as long as 10⁶, and ${shown(extra / (3 * x.byteLength))} times the input in further memory.`,
);
