// Times the first five calls of one workload, as a program that has just started meets them, and prints them as JSON.
import { workloads } from './workloads.ts';

const { run, calls = 1 } = workloads[process.argv[2]]();
const times = Array.from({ length: 5 }, (_, round) => {
  const count = round === 0 ? 1 : calls;
  const start = performance.now();
  for (let call = 0; call < count; call++) run();
  return (performance.now() - start) / count;
});
console.log(JSON.stringify(times));
