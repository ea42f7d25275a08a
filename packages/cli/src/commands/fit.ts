import {
  convertReading,
  type DetectionLimits,
  detectionLimits,
  type Fit,
  type Provenance,
} from '@polycal/fit';
import { formatFit, renderReport, verdictOf } from '@polycal/report';
import { type Calibrated, type CalibrationChoices, tryCalibrate } from '@polycal/workflow';
import { requireSuitableName } from '../io/extension.ts';
import { Failure, usage, withFileName } from '../io/failure.ts';
import { readInput, readOptional } from '../io/input.ts';
import { writeAll } from '../io/output.ts';
import { requireSeparate } from '../io/separate.ts';
import { highlighted, print, say, stripControlCharacters } from '../io/terminal.ts';
import { formatLimits } from '../show/limits.ts';
import { formatSimulated, simulate } from '../show/monte-carlo.ts';
import { anyFailed, sayRemarks } from '../show/remarks.ts';
import type { Labelled, ResultFlags } from '../show/result-flags.ts';
import { rolesInWords } from '../show/roles.ts';

export interface FitFlags
  extends Omit<CalibrationChoices, 'covX' | 'covY' | 'amounts' | 'layout'>,
    ResultFlags {
  readonly amounts?: string;
  readonly layout?: string;
  readonly covX?: string;
  readonly covY?: string;
  readonly covXy?: string;
  readonly throughOrigin?: boolean;
  readonly limits?: boolean;
  readonly alpha?: number;
  readonly blankU?: number;
  readonly output?: string;
  readonly report?: string;
}

const otherFiles = (flags: FitFlags): (string | undefined)[] => [
  flags.amounts,
  flags.layout,
  flags.covX,
  flags.covY,
  flags.covXy,
];

async function calibrateFiles(path: string, flags: FitFlags, provenance: Provenance): Promise<Calibrated> {
  const standards = await readInput(path);
  const others = await Promise.all(otherFiles(flags).map(readOptional));
  const [amounts, layout, covX, covY, covXY] = others;
  const through = flags.throughOrigin ? ([0, 0] as const) : flags.through;
  const outcome = await tryCalibrate(standards, {
    ...flags,
    amounts,
    layout,
    covX,
    covY,
    covXY,
    through,
    provenance,
  });
  const { selection } = outcome;
  if (selection && flags.json) say('note', rolesInWords(selection.roles, flags));
  for (const note of selection?.notes ?? []) say('note', note);
  for (const warning of selection?.warnings ?? []) say('warning', warning);
  if (outcome.ok) return outcome;
  const atFault = others.find((other) => other === outcome.file) ?? standards;
  throw new Failure(outcome.error.code, withFileName(atFault.path, outcome.error.message));
}

function limitsOf(fit: Fit, { limits, alpha, blankU }: FitFlags): DetectionLimits | undefined {
  if (!limits) return undefined;
  if (blankU === undefined && fit.assumptions.response !== 'unknown')
    throw usage(
      'With weights or stated uncertainties, --limits needs the uncertainty of a blank reading. Give --blank-u.',
    );
  return detectionLimits(fit, { alpha, uncertainty: blankU });
}

/** With no samples to check, Monte Carlo is run on readings near the ends and the middle of the range. */
function probes(fit: Fit, flags: FitFlags): Labelled[] {
  const transform = fit.transforms.stimulus;
  const [low, high] = fit.domain.map((end) => transform?.apply(end) ?? end);
  return [0.1, 0.5, 0.9].map((part) => {
    const fitted = low + part * (high - low);
    const y = fit.certainResponse(transform?.undo(fitted) ?? fitted);
    return [`${100 * part} % of range`, convertReading(fit, 'stimulus', [y], flags)];
  });
}

function summaryOf({ fit, samples }: Calibrated): object {
  const { degree, domain, coefficients, covariance, chiSquare, dof, scale, candidates, warnings } = fit;
  const { stimulus, response } = fit.transforms;
  const rows = samples.map(([label, { row }]) => ({ label, ...row }));
  return {
    degree,
    domain,
    coefficients,
    covariance,
    power: fit.power(),
    chiSquare,
    dof,
    scale,
    candidates,
    warnings,
    samples: rows,
    caution: fit.caution ?? undefined,
    transforms: (stimulus ?? response) ? { stimulus: stimulus?.name, response: response?.name } : undefined,
    powers: fit.assumptions.powers ?? undefined,
  };
}

export async function runFit(path: string, flags: FitFlags, provenance: Provenance): Promise<number> {
  if (!flags.limits && (flags.alpha ?? flags.blankU) !== undefined)
    throw usage('--alpha and --blank-u apply to --limits. Add it.');
  if (flags.output === '-' || flags.report === '-')
    throw usage('Standard output is for the results. Give -o and --report the names of files.');
  requireSuitableName(flags.output, 'calibration');
  requireSuitableName(flags.report, 'report');
  requireSeparate([path, ...otherFiles(flags)], [flags.output, flags.report]);
  const calibrated = await calibrateFiles(path, flags, provenance);
  const { fit, samples, selection } = calibrated;
  if (fit.assumptions.response === 'exact')
    say('note', 'Only the stimulus has an uncertainty, so the response is taken as exact.');
  for (const { code, message } of fit.warnings) say('warning', `${message} (${code})`);
  const limits = limitsOf(fit, flags);
  sayRemarks(samples, 'Give it with --u.');
  const checked = samples.length > 0 || flags.monteCarlo === undefined ? samples : probes(fit, flags);
  const simulated = simulate(fit, checked, flags);

  await writeAll([
    ...(flags.output ? [[flags.output, `${JSON.stringify(fit)}\n`] as const] : []),
    ...(flags.report ? [[flags.report, await renderReport(fit)] as const] : []),
  ]);
  if (flags.json) {
    const monteCarlo =
      flags.monteCarlo &&
      simulated.flatMap((check, i) => (check ? [{ label: checked[i][0], ...check }] : []));
    await print(`${JSON.stringify({ ...summaryOf(calibrated), limits, monteCarlo }, undefined, 2)}\n`);
  } else {
    const { headline, level } = verdictOf(fit);
    const columns = stripControlCharacters(rolesInWords(selection.roles, flags));
    const text = formatFit(fit, flags).replace(headline, () => highlighted(headline, level));
    await print(
      `${columns}\n\n${text}\n${formatLimits(fit, limits, flags.alpha)}${formatSimulated(checked, simulated)}`,
    );
  }
  return anyFailed(samples) ? 1 : 0;
}
