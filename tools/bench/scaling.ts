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
// The fits are kept, so that both sizes pay for new memory. Otherwise only the smaller would get it recycled.
const kept: unknown[] = [];
const [million, tenMillion] = [1e6, 1e7].map((count) => medianTime(() => kept.push(fit(count)), 1, 3));
console.log(
  `10⁷ points take ${shown(tenMillion)} ms, ${shown(tenMillion / million)} times as long as 10⁶ when both use new memory, and ${shown(extra / (3 * x.byteLength))} times the input in further memory.`,
);
