import { instantiate } from './instantiate.ts';
import { type Kernels, scalarKernels } from './scalar.ts';
import { WASM } from './wasm.generated.ts';

/** Addresses and strides are in bytes. */
interface Exports {
  foldRows(r: number, width: number, block: number, stride: number, sums: number): number;
  expandChebyshev(block: number, stride: number, count: number, t: number): void;
  cholesky(a: number, size: number, stride: number, tolerance: number): number;
}

/** The first double that is free of the module's own data. */
const BASE = 256;
const roundUp = (count: number): number => 4 * Math.ceil(count / 4);

/** The kernels in WebAssembly SIMD, if it runs here. Every call reuses the same memory. */
export function simdKernels(): Kernels | undefined {
  const wasm = instantiate<Exports>(WASM);
  if (!wasm) return undefined;
  const { exports } = wasm;

  /** Lays out R, room for sums, and the columns. `load` fills the last. Returns false if the numbers were out of range. */
  const fold = (
    r: Float64Array,
    width: number,
    rows: number,
    load: (put: (j: number, column: Float64Array) => void, block: number, stride: number) => void,
  ): boolean => {
    // Four spare rows keep columns from lying a power of two apart, where they would compete for the cache.
    const stride = roundUp(rows) + 4;
    const sums = BASE + roundUp(width * width);
    const block = sums + roundUp(width);
    const memory = wasm.doubles(block + (width + 1) * stride);
    memory.set(r, BASE);
    const put = (j: number, column: Float64Array): void => {
      memory.set(column.length === rows ? column : column.subarray(0, rows), block + j * stride);
      for (let i = rows; i < stride; i++) memory[block + j * stride + i] = 0;
    };
    load(put, 8 * block, 8 * stride);
    if (!exports.foldRows(8 * BASE, width, 8 * block, 8 * stride, 8 * sums)) return false;
    for (let k = 0; k < r.length; k++) r[k] = memory[BASE + k];
    return true;
  };

  return {
    foldRows(r, width, block, rows) {
      const done = fold(r, width, rows, (put) => {
        for (let j = 0; j < width; j++) put(j, block.subarray(j * rows, (j + 1) * rows));
      });
      if (!done) scalarKernels.foldRows(r, width, block, rows);
    },
    foldChebyshevRows(r, width, given, rows) {
      const done = fold(r, width, rows, (put, block, stride) => {
        put(0, given.first);
        put(width - 1, given.last);
        put(width, given.t);
        exports.expandChebyshev(block, stride, width - 1, block + width * stride);
      });
      if (!done) scalarKernels.foldChebyshevRows(r, width, given, rows);
    },
    cholesky(a, size, tolerance) {
      const padded = roundUp(size);
      const stride = padded + 2;
      const memory = wasm.doubles(BASE + padded * stride);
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
