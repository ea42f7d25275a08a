import { findBracket, findRoot, findRootNear, minimize } from '@polycal/solver';

const f = (x: number): number => x * x - 2;
console.log('in a bracket:', findRoot(f, [0, 2], { derivative: (x) => 2 * x }).root.toFixed(12));
console.log('from a guess:', findRoot(f, findBracket(f, 100)).root.toFixed(12));
console.log('with no sign change:', findRootNear((x) => (x - Math.PI) ** 2, 1).root.toFixed(6));

const { x } = minimize(([a, b]) => (1 - a) ** 2 + 100 * (b - a * a) ** 2, [-1.2, 1]);
console.log('minimum:', x.map((value) => value.toFixed(6)).join(' '));
