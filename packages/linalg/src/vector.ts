import { LinalgError } from './error.ts';
import { requireLength } from './shape.ts';

function combine(a: ArrayLike<number>, b: ArrayLike<number>, f: (a: number, b: number) => number): number[] {
  requireLength(b, a.length, 'The second vector');
  return Array.from(a, (value, i) => f(value, b[i]));
}

/** a + b. Throws `SHAPE_MISMATCH` for unequal lengths. */
export function add(a: ArrayLike<number>, b: ArrayLike<number>): number[] {
  return combine(a, b, (p, q) => p + q);
}

/** a − b. Throws `SHAPE_MISMATCH` for unequal lengths. */
export function subtract(a: ArrayLike<number>, b: ArrayLike<number>): number[] {
  return combine(a, b, (p, q) => p - q);
}

/** The element-wise product. Throws `SHAPE_MISMATCH` for unequal lengths. */
export function multiplyElements(a: ArrayLike<number>, b: ArrayLike<number>): number[] {
  return combine(a, b, (p, q) => p * q);
}

/** The vector times a number. */
export function scale(vector: ArrayLike<number>, factor: number): number[] {
  return Array.from(vector, (value) => value * factor);
}

/** A vector of zeros with as many entries as this one. */
export function zerosLike(vector: ArrayLike<number>): number[] {
  return new Array<number>(vector.length).fill(0);
}

/** Σ aᵢbᵢ. Throws `SHAPE_MISMATCH` for unequal lengths. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  requireLength(b, a.length, 'The second vector');
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Σ |vᵢ|. */
export function l1Norm(vector: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += Math.abs(vector[i]);
  return sum;
}

function largestMagnitude(vector: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < vector.length; i++) largest = Math.max(largest, Math.abs(vector[i]));
  return largest;
}

/** √Σ vᵢ², also where the squares would overflow or underflow. */
export function l2Norm(vector: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += vector[i] * vector[i];
  if (sum > 1e-280 && sum < Infinity) return Math.sqrt(sum);
  const largest = largestMagnitude(vector);
  if (!(largest > 0 && largest < Infinity)) return largest;
  sum = 0;
  for (let i = 0; i < vector.length; i++) sum += (vector[i] / largest) ** 2;
  return largest * Math.sqrt(sum);
}

/** The vector scaled to length 1. Throws `INVALID_ARGUMENT` if it is zero and `NOT_FINITE` if it is not finite. */
export function normalize(vector: ArrayLike<number>): number[] {
  const largest = largestMagnitude(vector);
  if (largest === 0)
    throw new LinalgError('INVALID_ARGUMENT', 'A zero vector has no direction to normalize.');
  if (!Number.isFinite(largest)) {
    throw new LinalgError('NOT_FINITE', `A vector that holds ${largest} cannot be normalized.`);
  }
  const shrunk = Array.from(vector, (value) => value / largest);
  const norm = l2Norm(shrunk);
  return shrunk.map((value) => value / norm);
}

/**
 * Whether no entries differ by more than `tolerance` (default 1e-12) times the largest entry of either vector.
 * Throws `SHAPE_MISMATCH` for unequal lengths.
 */
export function approxEqual(a: ArrayLike<number>, b: ArrayLike<number>, tolerance = 1e-12): boolean {
  requireLength(b, a.length, 'The second vector');
  const size = largestMagnitude([...Array.from(a), ...Array.from(b)].filter(Number.isFinite));
  return Array.from(a).every((value, i) => value === b[i] || Math.abs(value - b[i]) <= tolerance * size);
}
