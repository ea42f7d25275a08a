import {
  BLOCK_ROWS,
  type ChebyshevRows,
  chebyshevBlock,
  foldChebyshevRows,
  foldRows,
  solveLower,
} from '@polycal/linalg/low-level';
import type { Form } from './form.ts';
import { unitErrorNorm, type Whitening } from './whitening.ts';

/** A linear least-squares problem: `target` against the form, at the stimuli x − `shifts`. */
export interface LinearSystem {
  readonly form: Form;
  readonly x: Float64Array;
  readonly shifts: Float64Array | undefined;
  readonly target: Float64Array;
  readonly whitening: Whitening;
}

const newRows = (count: number): ChebyshevRows => ({
  t: new Float64Array(count),
  first: new Float64Array(count),
  last: new Float64Array(count),
});

let scratch: ChebyshevRows | undefined;

/** Describes `count` rows of [design | target] from `start` on, divided by `sigma` if that is given. */
function describeRows(
  system: LinearSystem,
  sigma: Float64Array | undefined,
  { t, first, last }: ChebyshevRows,
  start: number,
  count: number,
): void {
  const { x, shifts, target } = system;
  const { domain, offset, additive, multiplier, root } = system.form;
  const low = domain[0];
  const high = domain[1];
  const perWidth = 1 / (high - low);
  for (let i = 0; i < count; i++) {
    const at = x[start + i];
    const weight = sigma === undefined ? 1 : 1 / sigma[start + i];
    t[i] = (at - low - (high - at) - (shifts === undefined ? 0 : 2 * shifts[start + i])) * perWidth;
    first[i] = weight;
    last[i] = weight * (target[start + i] - offset);
  }
  for (let i = 0; (additive || multiplier) && i < count; i++) {
    const at = x[start + i];
    const shift = shifts ? shifts[start + i] : 0;
    if (additive) last[i] -= first[i] * additive.evaluate(at - shift);
    if (multiplier)
      first[i] *= root === undefined ? multiplier.evaluate(at - shift) : 2 * (at - root - shift) * perWidth;
  }
}

/** `unitErrorNorm`, which R has already summed if the first column of the design is just the weights. */
export function unitErrorNormFrom(r: Float64Array, { form, whitening, x }: LinearSystem): number {
  return form.multiplier || whitening.lower ? unitErrorNorm(whitening, x.length) : Math.abs(r[0]);
}

/**
 * R of the whitened [design | target], `parameters + 1` square. Its leading part solves every lower degree too.
 * Uncorrelated rows are folded in a block at a time, so the design is never held whole.
 */
export function triangulate(system: LinearSystem, parameters: number): Float64Array {
  const { sigma, lower } = system.whitening;
  const m = system.x.length;
  const width = parameters + 1;
  const r = new Float64Array(width * width);
  if (lower) {
    const [rows, whole] = [newRows(m), new Float64Array(width * m)];
    describeRows(system, undefined, rows, 0, m);
    chebyshevBlock(rows, width, m, whole);
    for (let k = 0; k < width; k++) solveLower(lower, m, whole, k * m);
    foldRows(r, width, whole, m);
    return r;
  }
  scratch ??= newRows(BLOCK_ROWS);
  for (let start = 0; start < m; start += BLOCK_ROWS) {
    const count = Math.min(BLOCK_ROWS, m - start);
    describeRows(system, sigma, scratch, start, count);
    foldChebyshevRows(r, width, scratch, count);
  }
  return r;
}
