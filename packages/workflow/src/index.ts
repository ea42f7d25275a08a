export { calibrate, type FitSettings } from './calibrate.ts';
export type { Matrices, NamedMatrix } from './matrices.ts';
export { convertTyped, typedNumber, typedPair, typedReading, unreadable } from './typed-reading.ts';
