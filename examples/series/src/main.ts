import { Series } from '@polycal/series';

const show = (name: string, values: readonly number[]): void =>
  console.log(`${name}:`, values.map((value) => Number(value.toFixed(9))).join(' '));

const cubic = Series.fromRoots([1, 2, 3], [0, 4]);
show('powers', cubic.toPowers());
show('roots of 1e-5 times it', cubic.scale(1e-5).roots());
show('inflection', cubic.derivative(2).roots());
show('divided by x - 1', cubic.div(Series.fromRoots([1], [0, 4])).quotient.toPowers());
show('integral of sin over 0 to pi', [
  Series.interpolate(Math.sin, 20, [0, Math.PI]).integral().evaluate(Math.PI),
]);
console.log('monotonic:', cubic.isMonotonic(), cubic.onDomain([3, 9]).isMonotonic());
