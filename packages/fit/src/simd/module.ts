// This package's WebAssembly: what it exports, and the layout of its memory, which has one fixed size.
import { instantiate } from '@polycal/linalg/low-level';
import { LIMITS } from '../outcome/limits.ts';
import { WASM } from './wasm.generated.ts';

/** Rows worked on at a time: few enough to stay in the cache. */
export const CHUNK = 1024;

// In doubles. First come the kernels' working tiles of 64 rows: seven, and one for each term.
/** Room for nine arrays, each `CHUNK` long. */
export const ARRAYS: number = 64 * (8 + LIMITS.degree);
/** Room for f, its slope and each error curve. */
export const SERIES: number = ARRAYS + 9 * CHUNK;

export type BatchArguments = [
  chunk: number,
  count: number,
  series: number,
  terms: number,
  errors: number,
  low: number,
  high: number,
];

/** Addresses are in bytes. */
interface Exports {
  respond(...common: BatchArguments): number;
  invert(...all: [...BatchArguments, table: number, first: number, last: number]): number;
  move(chunk: number, series: number, terms: number, low: number, high: number): number;
}

/** A new instance, if WebAssembly SIMD runs here. */
export const startModule = (): ReturnType<typeof instantiate<Exports>> =>
  instantiate<Exports>(WASM, SERIES + (LIMITS.degree + 3) * (LIMITS.degree + 1));
