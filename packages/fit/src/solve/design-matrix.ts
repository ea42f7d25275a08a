import {
  type ChebyshevRows,
  chebyshevBlock,
  dot,
  foldChebyshevRows,
  foldRows,
  solveLower,
} from '@polycal/linalg/low-level';
import { allocate } from '../problem/allocate.ts';
import type { CurveFamily } from '../problem/curve-family.ts';
import { termsOfPowers } from '../problem/powers.ts';
import { unitErrorNorm, type Whitening } from './whitening.ts';

/** A linear least-squares problem: `target` against the family, at the stimuli x − `shifts`. */
export interface LinearSystem {
  readonly family: CurveFamily;
  readonly x: Float64Array;
  readonly shifts: Float64Array | undefined;
  readonly target: Float64Array;
  readonly whitening: Whitening;
}

/** The rows of [design | target], each divided by its `sigma` if that is given. */
function rowsOf({ family, x, shifts, target }: LinearSystem, sigma: Float64Array | undefined): ChebyshevRows {
  const { domain, offset, additive, multiplier, root } = family;
  const low = domain[0];
  const high = domain[1];
  const shiftOf = (i: number): number => (shifts ? shifts[i] : 0);
  return {
    x,
    shifts,
    low,
    high,
    factor:
      multiplier &&
      x.map((at, i) =>
        root === undefined
          ? multiplier.evaluate(at - shiftOf(i))
          : (2 * (at - root - shiftOf(i))) / (high - low),
      ),
    target: additive ? target.map((value, i) => value - additive.evaluate(x[i] - shiftOf(i))) : target,
    offset,
    sigma,
  };
}

/** `unitErrorNorm`, which R has already summed if the first column of the design is just the weights. */
export function unitErrorNormFrom(r: Float64Array, { family, whitening, x }: LinearSystem): number {
  return family.multiplier || family.powers?.[0] || whitening.lower
    ? unitErrorNorm(whitening, x.length)
    : Math.abs(r[0]);
}

/**
 * R of the whitened [design | target], `parameters + 1` square. Its leading part solves every lower degree too.
 * Uncorrelated rows are folded in a block at a time, so the design is never held whole.
 */
export function triangulate(system: LinearSystem, parameters: number): Float64Array {
  const { powers, domain, fixedDegree } = system.family;
  if (!powers) return triangulateSeries(system, parameters);
  // R stands for the whole design, so combining its columns combines those of the design.
  const rows = parameters + fixedDegree + 1;
  const whole = triangulateSeries(system, rows - 1);
  const block = allocate((parameters + 1) * rows);
  const terms = termsOfPowers(powers, parameters, domain);
  for (let i = 0; i < rows; i++) {
    const row = whole.subarray(i * rows, (i + 1) * rows);
    for (const [j, term] of terms.entries()) block[j * rows + i] = dot(term, row.subarray(0, term.length));
    block[parameters * rows + i] = row[rows - 1];
  }
  const r = allocate((parameters + 1) ** 2);
  foldRows(r, parameters + 1, block, rows);
  return r;
}

function triangulateSeries(system: LinearSystem, parameters: number): Float64Array {
  const { sigma, lower } = system.whitening;
  const m = system.x.length;
  const width = parameters + 1;
  const r = allocate(width * width);
  if (lower) {
    const whole = allocate(width * m);
    chebyshevBlock(rowsOf(system, undefined), 0, m, width, whole);
    for (let k = 0; k < width; k++) solveLower(lower, m, whole, k * m);
    foldRows(r, width, whole, m);
  } else foldChebyshevRows(r, width, rowsOf(system, sigma));
  return r;
}
