import { AbsUncertainty, ProblemBuilder } from '@polycal/fit';

const x = Array.from({ length: 20 }, (_, i) => i / 2);
const y = x.map((value) => 1 + 2 * value);

const plain = new ProblemBuilder(x, y).build().solve(5);
console.log('degree:', plain.degree);

const fit = new ProblemBuilder(x, y)
  .withDependentVariance(y.map((value) => value / 1000))
  .build()
  .solve(5);
console.log('response to 1:', fit.response(new AbsUncertainty(1, 0.01)).value.toFixed(9));
console.log('stimulus of 1:', fit.stimulus(new AbsUncertainty(1, 0.01), { maxIterations: 100 }).value);
