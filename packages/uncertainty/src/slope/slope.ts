// The slope of a user's model. Steps follow the uncertainty, the one scale on which the model is known to matter.
import { UncertaintyError } from '../outcome/error.ts';
import { type Jump, jumpBetween } from './jumps.ts';
import { type RealFunction, smoothSlope } from './smooth-slope.ts';
import { isStaircase, steppedSlope, variationOf } from './stepped-slope.ts';

/** A change of f must be this part of it, about ten thousand of its last bits, to give a slope. */
const RESOLVED = 2e-12;
/** How many times further than the uncertainty to look for any change at all, and for the trend of a staircase. */
const FURTHEST = 2e7;
const FURTHEST_TREND = 64;
/** The steps of a staircase on each side that show its trend. */
const STEPS = 10;
/** As parts of f's change over one uncertainty: a jump that only joins two pieces of one curve, and one that may lie beside x. */
const SEAM = 0.02;
const SMALL_JUMP = 0.2;

/** Why a model has no slope, to follow its input in a message. */
type Refusal = string;

/** Beyond the uncertainty, a model need not be defined. */
const tolerant =
  (f: RealFunction): RealFunction =>
  (x) => {
    try {
      return f(x);
    } catch {
      return Number.NaN;
    }
  };

/** The least reach, from `first` on, over which f changes measurably; `first` if there is none. */
function resolvingReach(f: RealFunction, x: number, first: number): number {
  const least = RESOLVED * Math.abs(f(x));
  for (let reach = first; reach <= FURTHEST * first; reach *= 4) {
    const variation = variationOf(f, x, reach);
    if (variation > least) return variation < Infinity ? reach : first;
    if (Number.isNaN(variation)) break;
  }
  return first;
}

/** Whether f has a V at x, as |x| has at 0, where central differences would give next to nothing. */
function hasCorner(f: RealFunction, x: number, reach: number): boolean {
  const value = f(x);
  const rises = (step: number): number[] => [f(x - step) - value, f(x + step) - value];
  const [near, far] = [rises(reach / 2 ** 20), rises(reach / 2 ** 14)];
  const isMeasurable = near.every((rise) => Math.abs(rise) > RESOLVED * Math.abs(value));
  return (
    isMeasurable &&
    Math.sign(near[0]) === Math.sign(near[1]) &&
    near.every((rise, k) => rise / far[k] > 1 / 128)
  );
}

function ofStaircase(f: RealFunction, x: number, first: number, size: number): number | Refusal {
  const { slope, error } = smoothSlope(f, x, first, size);
  if (error < 1e-3 * Math.abs(slope)) return slope;
  for (let reach = first; reach <= FURTHEST_TREND * first; reach *= 2) {
    if (!(variationOf(f, x, reach) >= STEPS * size)) continue;
    const trend = steppedSlope(f, x, reach, size);
    if (!Number.isNaN(trend)) return trend;
    break;
  }
  return `it moves in steps of ${Number(size.toPrecision(2))}, too coarse to show one. Remove the rounding or tighten the tolerance`;
}

function ofJumping(
  f: RealFunction,
  x: number,
  first: number,
  reach: number,
  { at, size }: Jump,
): number | Refusal {
  // Where f is flat, x may be at the very edge of a wide step.
  const furthest = reach > first ? FURTHEST : FURTHEST_TREND;
  if (isStaircase(f, x, reach, size, furthest)) return ofStaircase(f, x, first, size);
  if (Math.abs(at - x) > first) return smoothSlope(f, x, first).slope;
  const share = size / variationOf(f, x, first);
  if (share <= SEAM) return ofStaircase(f, x, first, size);
  const { slope, error } = smoothSlope(f, x, first);
  if (share <= SMALL_JUMP && error < 1e-3 * Math.abs(slope)) return slope;
  return `it jumps by ${Number(size.toPrecision(2))} within one standard uncertainty`;
}

function slopeOrRefusal(model: RealFunction, x: number, uncertainty: number): number | Refusal {
  const first = Math.max(uncertainty, 1e-9 * Math.abs(x));
  const beyond = tolerant(model);
  const f: RealFunction = (at) => (Math.abs(at - x) > first ? beyond : model)(at);
  const reach = resolvingReach(f, x, first);
  const jump = jumpBetween(f, x - reach, x + reach);
  if (jump && jump.size < Infinity) return ofJumping(f, x, first, reach, jump);
  if (hasCorner(f, x, reach)) return 'it has a corner there';
  const { slope, error } = smoothSlope(f, x, reach);
  // Where f is defined throughout, a slope that is small beside its variation need not be known well.
  const scale = Math.max(Math.abs(slope), jump ? 0 : variationOf(f, x, reach) / reach);
  return error <= 0.01 * scale || slope === 0 ? slope : 'its differences do not settle';
}

/** ∂f/∂x. `index` is that of the input, for the message. Throws `NOT_FINITE` where there is none to be trusted. */
export function slopeOf(f: RealFunction, x: number, uncertainty: number, index: number): number {
  // Its caller says so.
  if (!Number.isFinite(f(x))) return Number.NaN;
  const found = slopeOrRefusal(f, x, uncertainty);
  if (typeof found === 'number') return found;
  throw new UncertaintyError(
    'NOT_FINITE',
    `The model has no slope in input ${index + 1} at ${x}: ${found}. Give its gradient, or use monteCarlo.`,
  );
}
