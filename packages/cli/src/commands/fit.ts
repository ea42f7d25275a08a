import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { type DetectionLimits, detectionLimits, type Fit, type Provenance } from '@polycal/fit';
import {
  convertReading,
  convertSample,
  formatFit,
  formatTable,
  renderReport,
  titleOf,
  verdictOf,
} from '@polycal/report';
import {
  describeColumn,
  type ReadOptions,
  type Roles,
  readMatrix,
  readTable,
  type StandardChoices,
  selectStandards,
  TABLE_LIMITS,
} from '@polycal/table';
import { calibrate, type FitSettings, type NamedMatrix } from '@polycal/workflow';
import { displayName, inFile, usage } from '../io/failure.ts';
import { readBytes } from '../io/input.ts';
import { requireSeparate, writeAll } from '../io/output.ts';
import { highlighted, print, say, stripControlCharacters } from '../io/terminal.ts';
import {
  formatSimulated,
  type Labelled,
  MODEL_ONLY_NOTE,
  type ResultFlags,
  sayProblems,
  simulate,
} from '../show/checks.ts';

export interface FitFlags extends StandardChoices, FitSettings, ResultFlags, ReadOptions {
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

function rolesInWords({ x, y, ux, uy }: Roles, flags: FitFlags): string {
  const uncertainty = (name: string, source: Roles['ux'], file: string | undefined): string =>
    file ? `; covariance of ${name}: ${file}` : source ? `; u(${name}): ${source.description}` : '';
  return `Stimulus x: ${describeColumn(x)}; response y: ${y.map(describeColumn).join(', ')}${uncertainty('x', ux, flags.covX)}${uncertainty('y', uy, flags.covY)}.`;
}

async function fitFiles(
  path: string,
  flags: FitFlags,
  provenance: Provenance,
): Promise<{ fit: Fit; columns: string }> {
  const files: { name: string; sha256: string }[] = [];
  const read = async (file: string): Promise<Uint8Array> => {
    const bytes = await readBytes(file, TABLE_LIMITS.bytes);
    files.push({
      name: basename(displayName(file)),
      sha256: createHash('sha256').update(bytes).digest('hex'),
    });
    return bytes;
  };
  const matrix = (name: string | undefined): Promise<NamedMatrix> | undefined =>
    name === undefined
      ? undefined
      : inFile(name, async () => ({
          name,
          ...(await readMatrix(await read(name), { decimal: flags.decimal })),
        }));

  const choices = { ...flags, ux: flags.covX ? 'none' : flags.ux, uy: flags.covY ? 'none' : flags.uy };
  const selection = await inFile(path, async () =>
    selectStandards(await readTable(await read(path), flags), choices),
  );
  const columns = rolesInWords(selection.roles, flags);
  if (flags.json) say('note', columns);
  for (const note of selection.notes) say('note', note);
  for (const warning of selection.warnings) say('warning', warning);
  const matrices = {
    covX: await matrix(flags.covX),
    covY: await matrix(flags.covY),
    covXY: await matrix(flags.covXy),
  };
  const settings = { ...flags, through: flags.throughOrigin ? ([0, 0] as const) : flags.through };
  return {
    columns,
    fit: await inFile(path, () => calibrate(selection, settings, { ...provenance, files }, matrices)),
  };
}

function formatLimits(fit: Fit, limits: DetectionLimits | undefined, alpha = 0.05): string {
  if (!limits) return '';
  const shown = (value: number | null): string => value?.toPrecision(3) ?? 'not reached';
  const rows = [
    ['Decision', shown(limits.decision)],
    ['Detection', shown(limits.detection)],
    ['Quantification', shown(limits.quantification)],
  ];
  return `\nLimits (α = β = ${alpha}, k = 3, one reading)\n${formatTable({ head: ['Limit', titleOf(fit, 'stimulus')], rows, wordy: [0] })}\n`;
}

/** With no samples to check, Monte Carlo is run on readings near the ends and the middle of the range. */
function probes(fit: Fit, flags: FitFlags): Labelled[] {
  const [low, high] = fit.domain;
  return [0.1, 0.5, 0.9].map((part) => {
    const y = fit.certainResponse(low + part * (high - low));
    return [`${100 * part} % of range`, convertReading(fit, 'stimulus', [y], flags)];
  });
}

export async function runFit(path: string, flags: FitFlags, provenance: Provenance): Promise<number> {
  if (!flags.limits && (flags.alpha ?? flags.blankU) !== undefined)
    throw usage('--alpha and --blank-u apply to --limits. Add it.');
  if (flags.output === '-' || flags.report === '-')
    throw usage('Standard output is for the results. Give -o and --report the names of files.');
  requireSeparate([path, flags.covX, flags.covY, flags.covXy], [flags.output, flags.report]);
  const { fit, columns } = await fitFiles(path, flags, provenance);
  if (fit.assumptions.response === 'exact')
    say('note', 'Only the stimulus has an uncertainty, so the response is taken as exact.');
  for (const { code, message } of fit.warnings) say('warning', `${message} (${code})`);
  if (flags.limits && flags.blankU === undefined && fit.assumptions.response !== 'unknown') {
    throw usage(
      'With weights or stated uncertainties, --limits needs the uncertainty of a blank reading. Give --blank-u.',
    );
  }
  const limits = flags.limits
    ? detectionLimits(fit, { alpha: flags.alpha, uncertainty: flags.blankU })
    : undefined;
  const samples = (fit.annotations.samples ?? []).map(
    (sample): Labelled => [sample.label, convertSample(fit, sample, flags)],
  );
  const failed = sayProblems(samples, true);
  const checked = samples.length > 0 || flags.monteCarlo === undefined ? samples : probes(fit, flags);
  const simulated = simulate(fit, checked, flags);

  await writeAll([
    ...(flags.output ? [[flags.output, `${JSON.stringify(fit)}\n`] as const] : []),
    ...(flags.report ? [[flags.report, await renderReport(fit)] as const] : []),
  ]);
  if (flags.json) {
    if (samples.some(([, { modelOnly }]) => modelOnly)) say('note', MODEL_ONLY_NOTE);
    const { degree, domain, coefficients, covariance, chiSquare, dof, scale, candidates, warnings } = fit;
    const rows = samples.map(([label, { row }]) => ({ label, ...row }));
    const monteCarlo =
      flags.monteCarlo &&
      simulated.flatMap((check, i) => (check ? [{ label: checked[i][0], ...check }] : []));
    const summary = {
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
      limits,
      monteCarlo,
    };
    await print(`${JSON.stringify(summary, undefined, 2)}\n`);
  } else {
    const { headline, level } = verdictOf(fit);
    const text = formatFit(fit, flags).replace(headline, () => highlighted(headline, level));
    await print(
      `${stripControlCharacters(columns)}\n\n${text}\n${formatLimits(fit, limits, flags.alpha)}${formatSimulated(checked, simulated)}`,
    );
  }
  return failed ? 1 : 0;
}
