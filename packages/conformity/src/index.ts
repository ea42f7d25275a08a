export {
  type Conformity,
  type ConformityOptions,
  conformity,
  type DecisionRule,
  type Specification,
} from './conformity.ts';
export type { Ends, Judged } from './judged.ts';
export { type Judgeable, judged, specOf } from './spec.ts';
export { Tolerance } from './tolerance.ts';
export { type ConformityVerdict, ruleInWords, worstOf } from './verdict.ts';
