import { AbsUncertainty, ProblemBuilder } from '../src/index.ts';

// The residuals are orthogonal to a line, so the fit is y = 10x, with s² = 0.1/3, x̄ = 3 and Sxx = 10.
export const x = [1, 2, 3, 4, 5];
export const y = [9.9, 20.2, 30, 39.8, 50.1];
export const s = Math.sqrt(0.1 / 3);
export const builder = new ProblemBuilder(x, y);
export const line = builder.build().solveDegree(1);
export const reading = (value: number, u = 0.1) => new AbsUncertainty(value, u);
