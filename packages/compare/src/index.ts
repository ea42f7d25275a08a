export { compare } from './compare.ts';
export type {
  ChangePoint,
  CompareOptions,
  Comparison,
  History,
  SlopeRatio,
  TrendPoint,
} from './comparison.ts';
