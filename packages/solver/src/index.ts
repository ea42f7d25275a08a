export { SolverError, type SolverErrorCode } from './error.ts';
export { type BracketOptions, findBracket } from './find-bracket.ts';
export { findContinuousRoot, type RootOptions, type RootResult } from './find-continuous-root.ts';
export { findRoot } from './find-root.ts';
export { findRootNear, type RootNearOptions } from './find-root-near.ts';
export { type MinimizeOptions, type MinimizeResult, minimize } from './minimize.ts';
