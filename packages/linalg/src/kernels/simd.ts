import { instantiate } from './instantiate.ts';
import { type Kernels, RUN, scalarKernels } from './scalar.ts';
import { WASM } from './wasm.generated.ts';

/** Addresses and strides are in bytes. */
interface Exports {
  fold(r: number, width: number, block: number, length: number, sums: number): number;
  fit(
    r: number,
    width: number,
    block: number,
    sums: number,
    inputs: number,
    count: number,
    low: number,
    high: number,
    offset: number,
  ): number;
  cholesky(a: number, size: number, stride: number, tolerance: number): number;
}

/** The first double that is free of the module's own data. */
const BASE = 256;
/** The most rows that one call folds, and the distance between columns, which is not a power of two lest they compete for the cache. */
const MOST_ROWS = 256;
const STRIDE = 260;
const roundUp = (count: number): number => 4 * Math.ceil(count / 4);

/** The kernels in WebAssembly SIMD, if it runs here. Every call reuses the same memory. */
export function simdKernels(): Kernels | undefined {
  const first = instantiate<Exports>(WASM, BASE);
  if (!first) return undefined;
  let { exports, memory } = first;
  /** Starts again with a larger memory if need be. Returns false if there is none to be had. */
  const reserve = (doubles: number): boolean => {
    if (doubles > memory.length)
      ({ exports, memory } = instantiate<Exports>(WASM, Math.max(doubles, 2 * memory.length)) ?? {
        exports,
        memory,
      });
    return doubles <= memory.length;
  };

  // Copying these is several times quicker than filling.
  const [zeros, ones] = [new Float64Array(RUN), new Float64Array(RUN).fill(1)];

  /** Lays out R, room for sums, the block and a run of inputs. If `work` fails, R is left alone. */
  const fold = (
    r: Float64Array,
    width: number,
    work: (sums: number, block: number, inputs: number) => boolean,
  ): boolean => {
    const sums = BASE + roundUp(width * width);
    const block = sums + roundUp(width + 4);
    const inputs = block + width * STRIDE;
    if (!reserve(inputs + 5 * RUN)) return false;
    memory.set(r, BASE);
    if (!work(sums, block, inputs)) return false;
    r.set(memory.subarray(BASE, BASE + r.length));
    return true;
  };

  // The scalar kernels take over where the squares of the numbers are out of range.
  return {
    foldRows(r, width, given, rows) {
      const done = fold(r, width, (sums, block) => {
        for (let start = 0; start < rows; start += MOST_ROWS) {
          const count = Math.min(MOST_ROWS, rows - start);
          for (let j = 0; j < width; j++) {
            const column = block + j * STRIDE;
            memory
              .fill(0, column + count, column + roundUp(count))
              .set(given.subarray(j * rows + start, j * rows + start + count), column);
          }
          if (!exports.fold(8 * BASE, width, 8 * block, 8 * roundUp(count), 8 * sums)) return false;
        }
        return true;
      });
      if (!done) scalarKernels.foldRows(r, width, given, rows);
    },
    foldChebyshevRows(r, width, rows, start, count) {
      const done = fold(r, width, (sums, block, inputs) => {
        for (const [k, vector] of [rows.x, rows.shifts, rows.factor, rows.target, rows.sigma].entries()) {
          const at = inputs + k * RUN;
          if (vector) memory.set(vector.subarray(start, start + count), at);
          else memory.set((k === 1 ? zeros : ones).subarray(0, count), at);
          // An infinite sigma makes a row of zeros, to pad with.
          memory.fill(k === 4 ? Infinity : k === 0 ? rows.low : 0, at + count, at + roundUp(count));
        }
        return (
          exports.fit(
            8 * BASE,
            width,
            8 * block,
            8 * sums,
            8 * inputs,
            roundUp(count),
            rows.low,
            rows.high,
            rows.offset,
          ) !== 0
        );
      });
      if (!done) scalarKernels.foldChebyshevRows(r, width, rows, start, count);
    },
    cholesky(a, size, tolerance) {
      const padded = roundUp(size);
      const stride = padded + 2;
      if (!reserve(BASE + padded * stride)) return scalarKernels.cholesky(a, size, tolerance);
      for (let i = 0; i < padded; i++) {
        const row = BASE + i * stride;
        if (i < size) memory.set(a.subarray(i * size, i * size + i + 1), row);
        else memory.fill(0, row, row + i).fill(1, row + i, row + i + 1);
      }
      const failed = exports.cholesky(8 * BASE, padded, 8 * stride, tolerance);
      for (let i = 0; i < size; i++)
        a.set(memory.subarray(BASE + i * stride, BASE + i * stride + i + 1), i * size);
      return failed;
    },
  };
}
