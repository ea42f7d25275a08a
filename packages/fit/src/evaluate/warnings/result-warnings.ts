import type { Calibration } from '../../curve/calibration.ts';
import type { Warning } from '../../outcome/warning.ts';
import type { ResultCheck } from './result-check.ts';
import { slopeCheck } from './slope-warning.ts';
import { weightChecks } from './weight-warning.ts';

const known = /* @__PURE__ */ new WeakMap<Calibration, readonly ResultCheck[]>();

/** Every check that a stimulus gets, whether it is converted alone or in a batch. */
export function resultChecks(calibration: Calibration): readonly ResultCheck[] {
  const checks = known.get(calibration) ?? [slopeCheck(calibration), ...weightChecks(calibration)];
  known.set(calibration, checks);
  return checks;
}

export function resultWarnings(calibration: Calibration, x: number, y: number, bare: boolean): Warning[] {
  return resultChecks(calibration)
    .filter((check) => check.fails(x, y, bare))
    .map((check) => check.explain(x, y));
}
