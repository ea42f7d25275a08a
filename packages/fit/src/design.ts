import { BLOCK_ROWS, foldRows, solveLower } from '@polycal/linalg/low-level';
import type { Form } from './form.ts';
import { LIMITS } from './limits.ts';
import type { Whitening } from './whitening.ts';

/** A linear least-squares problem: `target` against the form, at the stimuli x − `shifts`. */
export interface LinearSystem {
  readonly form: Form;
  readonly x: Float64Array;
  readonly shifts: Float64Array | undefined;
  readonly target: Float64Array;
  readonly whitening: Whitening;
}

let scratch: Float64Array | undefined;

/** Writes `rows` rows of [design | target], column by column, divided by `sigma` if that is given. */
function fill(
  system: LinearSystem,
  sigma: Float64Array | undefined,
  block: Float64Array,
  start: number,
  rows: number,
  parameters: number,
): void {
  const { x, shifts, target } = system;
  const { domain, offset, additive, multiplier, root } = system.form;
  const low = domain[0];
  const high = domain[1];
  const perWidth = 1 / (high - low);
  for (let i = 0; i < rows; i++) {
    const at = x[start + i];
    const shift = shifts ? shifts[start + i] : 0;
    const t = (at - low - (high - at) - 2 * shift) * perWidth;
    const weight = sigma ? 1 / sigma[start + i] : 1;
    block[parameters * rows + i] =
      weight * (target[start + i] - offset - (additive ? additive.evaluate(at - shift) : 0));
    // The recurrence for Tₖ holds for any multiple of them.
    let current = weight;
    if (root !== undefined) current *= 2 * (at - root - shift) * perWidth;
    else if (multiplier) current *= multiplier.evaluate(at - shift);
    let next = current * t;
    for (let k = 0; k < parameters; k++) {
      block[k * rows + i] = current;
      const after = 2 * t * next - current;
      current = next;
      next = after;
    }
  }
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
    const whole = new Float64Array(width * m);
    fill(system, undefined, whole, 0, m, parameters);
    for (let k = 0; k < width; k++) solveLower(lower, m, whole, k * m);
    foldRows(r, width, whole, m);
    return r;
  }
  scratch ??= new Float64Array((LIMITS.degree + 2) * BLOCK_ROWS);
  for (let start = 0; start < m; start += BLOCK_ROWS) {
    const rows = Math.min(BLOCK_ROWS, m - start);
    fill(system, sigma, scratch, start, rows, parameters);
    foldRows(r, width, scratch, rows);
  }
  return r;
}
