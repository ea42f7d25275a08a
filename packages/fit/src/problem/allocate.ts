const SLAB = 2048;
const LARGEST_POOLED = 128;

let slab: ArrayBuffer | undefined;
let used = SLAB;

/**
 * A new vector of zeros, for use inside this package. Short ones are cut from a shared slab, never to be reused:
 * a buffer of their own would take a third of the time of a small fit.
 */
export function allocate(length: number): Float64Array {
  if (length > LARGEST_POOLED) return new Float64Array(length);
  if (!slab || used + length > SLAB) {
    slab = new ArrayBuffer(8 * SLAB);
    used = 0;
  }
  used += length;
  return new Float64Array(slab, 8 * (used - length), length);
}

/** Several of one length. Long ones share a block: glibc keeps one large block for the next fit, but gives back equal ones. */
export function allocateSeveral(count: number, length: number): Float64Array[] {
  const block = length > LARGEST_POOLED ? new Float64Array(count * length) : undefined;
  const vectors: Float64Array[] = [];
  for (let k = 0; k < count; k++)
    vectors.push(block ? block.subarray(k * length, (k + 1) * length) : allocate(length));
  return vectors;
}

/** A vector as a plain array. `Array.from` takes several times as long, since it goes through an iterator. */
export function toArray(vector: Float64Array): number[] {
  const array = new Array<number>(vector.length);
  for (let i = 0; i < vector.length; i++) array[i] = vector[i];
  return array;
}
