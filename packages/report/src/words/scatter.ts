import type { Caution, Fit, ScatterShape } from '@polycal/fit';
import { stretchAt } from './variables.ts';

/** A factor (d² + floor²)^power of a reading's variance, where d = (x − origin)/unit. */
export interface ShapeFactor {
  readonly floor: number;
  readonly power: number;
}

/** The geometric mean of a shape's candidates, as one factor for each floor. */
export function shapeFactors({ candidates }: ScatterShape): ShapeFactor[] {
  const powers = new Map<number, number>();
  for (const { floor, power, probability } of candidates)
    if (power > 0) powers.set(floor, (powers.get(floor) ?? 0) + power * probability);
  return Array.from(powers, ([floor, power]) => ({ floor, power }));
}

/** The variance of the mean of so many readings at x, under a cautious fit. */
export function readingVariance({ shared, own, shape }: Caution, x: number, count: number): number {
  const d = shape ? (x - shape.origin) / shape.unit : 0;
  return (shape ? shapeFactors(shape) : []).reduce(
    (variance, { floor, power }) => variance * (d * d + floor * floor) ** power,
    shared + own / count,
  );
}

/** What the standards' `ux` and `uy` are multiplied by to match their scatter. A cautious fit's `scale` is that of the means. */
export const pointScale = ({ scale, chiSquare, dof }: Fit): number =>
  scale === null ? 1 : Math.sqrt(chiSquare / dof);

/** The standard uncertainty of a standard's response, in the user's unit and with any estimated scale. 0 if it is exact. */
export function responseUncertaintyOf(fit: Fit, index: number): number {
  const { y, ux, uy } = fit.standards;
  return pointScale(fit) * (uy?.[index] ?? (ux ? 0 : stretchAt(fit, 'response', y[index])));
}

const levelCount = (fit: Fit): number => new Set(fit.standards.x).size;

export const hasReplicates = (fit: Fit): boolean => levelCount(fit) < fit.standards.x.length;

/** Levels less free parameters. With none, the curve passes through the mean of each. */
export const spareLevels = (fit: Fit): number => levelCount(fit) - (fit.standards.x.length - fit.dof);
