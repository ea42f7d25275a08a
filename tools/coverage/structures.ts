import type { Random } from '@polycal/fit';
import { normalVariate } from '@polycal/uncertainty/low-level';
import type { Inputs } from '../reference/cases.ts';

/** The simulated instrument: a clearly curved quadratic through the origin. */
export const truth = (x: number): number => x - 0.025 * x * x;

/** One way in which errors arise, and how a user would state it. */
export interface Structure {
  /** Simulated standards at these true stimuli. */
  draw(levels: number[], random: Random): Inputs;
  /** The standard deviation of a new reading at x. */
  noise(x: number): number;
}

interface Sizes {
  /** Each point's own error. */
  ux?: (x: number) => number;
  uy?: (x: number) => number;
  /** One relative error in every stimulus, and one offset in every response. */
  stock?: number;
  offset?: number;
  /** The correlation of a point's two own errors. */
  rho?: number;
}

function structure(
  sizes: Sizes,
  state: (all: Required<Pick<Inputs, 'ux' | 'uy' | 'covX' | 'covY' | 'covXY'>>) => Partial<Inputs>,
): Structure {
  const { ux = () => 0, uy = () => 0, stock = 0, offset = 0, rho = 0 } = sizes;
  return {
    noise: (x) => uy(x) || 0.02,
    draw(levels, random) {
      const z = (): number => normalVariate(random);
      const [common, shift, own] = [z(), z(), levels.map(z)];
      const square = (entry: (a: number, b: number, same: number) => number): number[][] =>
        levels.map((a, i) => levels.map((b, j) => entry(a, b, Number(i === j))));
      return {
        x: levels.map((x, i) => x + ux(x) * own[i] + stock * x * common),
        y: levels.map(
          (x, i) => truth(x) + uy(x) * (rho * own[i] + Math.sqrt(1 - rho * rho) * z()) + offset * shift,
        ),
        ...state({
          ux: levels.map(ux),
          uy: levels.map(uy),
          covX: square((a, b, same) => same * ux(a) ** 2 + stock * stock * a * b),
          covY: square((a, _, same) => same * uy(a) ** 2 + offset * offset),
          covXY: square((a, _, same) => same * rho * ux(a) * uy(a)),
        }),
      };
    },
  };
}

const ux = (x: number): number => 0.02 + 0.002 * x;
const uy = (x: number): number => 0.01 + 0.002 * x;

export const structures: Record<string, Structure> = {
  unknown: structure({ uy: () => 0.02 }, () => ({})),
  'relative-weights': structure({ uy: (x) => 0.004 * x }, () => ({ weights: '1/x^2' })),
  'estimated-scale': structure({ uy }, (s) => ({ uy: s.uy.map((u) => u / 3), estimateScale: true })),
  'y-uncertainty': structure({ uy }, (s) => ({ uy: s.uy })),
  'y-covariance': structure({ uy, offset: 0.03 }, (s) => ({ covY: s.covY })),
  'x-only': structure({ ux }, (s) => ({ ux: s.ux })),
  'xy-uncertainty': structure({ ux, uy }, (s) => ({ ux: s.ux, uy: s.uy })),
  'one-stock-solution': structure({ uy, stock: 0.005 }, (s) => ({ covX: s.covX, uy: s.uy })),
  'xy-covariance': structure({ ux, uy, stock: 0.005, offset: 0.03 }, (s) => ({ covX: s.covX, covY: s.covY })),
  'cross-covariance': structure({ ux, uy, offset: 0.03, rho: 0.6 }, (s) => ({
    ux: s.ux,
    covY: s.covY,
    covXY: s.covXY,
  })),
  'through-origin': structure({ ux, uy }, (s) => ({ ux: s.ux, uy: s.uy, throughPoint: [0, 0] })),
};
