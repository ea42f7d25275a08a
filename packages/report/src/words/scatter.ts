import type { Fit } from '@polycal/fit';
import { stretchAt } from './variables.ts';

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
