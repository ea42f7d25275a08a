// fmin ships no types, and its main entry imports as an empty module.
declare module 'fmin/index.js' {
  interface Options {
    maxIterations: number;
    history: { push(state: unknown): void };
    zeroDelta?: number;
    minErrorDelta?: number;
  }
  export function nelderMead(f: (x: number[]) => number, start: number[], options: Options): { x: number[] };
  export function conjugateGradient(
    f: (x: number[], gradient: number[]) => number,
    start: number[],
    options: Options,
  ): { x: number[] };
}
