import type { Fit } from '@polycal/fit';
import type { CertificateOptions, ExportTarget, FirmwareOptions, FirmwareTarget } from '@polycal/report';
import { exportCertificate, exportCode, exportFirmware, remindersOf } from '@polycal/report';
import { requireSuitableName } from '../io/extension.ts';
import { Failure, isCoded, usage, withFileName } from '../io/failure.ts';
import { readCalibration, readInput } from '../io/input.ts';
import { writeAll } from '../io/output.ts';
import { requireSeparate } from '../io/separate.ts';
import { say } from '../io/terminal.ts';
import { exitCodeFor } from '../show/exit-code.ts';
import { exportTable } from './export-table.ts';

export const TARGETS = ['c', 'c-float', 'c-int', 'python', 'js', 'excel', 'csv', 'dcc'] as const;
type Target = (typeof TARGETS)[number];

/** The targets that take each flag. Any other flag is for a certificate. */
const TAKEN_BY: Readonly<Record<string, readonly Target[]>> = {
  '--prefix': ['c', 'c-float', 'c-int'],
  '--clamp': ['c', 'c-float', 'c-int'],
  '--max-error': ['c-float', 'c-int'],
  '--scale': ['c-int'],
  '--reading-scale': ['c-int'],
};

export interface ExportFlags extends Omit<CertificateOptions, 'to'>, FirmwareOptions {
  /** The target, and any last row of a certificate's table, which share one flag. */
  readonly to: { readonly target?: Target; readonly last?: number };
  readonly template?: string;
  readonly output?: string;
}

async function exportDcc(path: string, { to, template, output, ...options }: ExportFlags): Promise<number> {
  if (template === undefined)
    throw usage(
      "A certificate takes its administrative data from one of your laboratory's own. Give that with --template.",
    );
  requireSuitableName(output, 'certificate');
  requireSeparate([path, template], [output]);
  const fit = await readCalibration(path);
  const { bytes } = await readInput(template);
  const { xml, notes, verdict } = await exportCertificate(fit, bytes, { ...options, to: to.last }).catch(
    (error) => {
      throw isCoded(error) && error.name === 'DccError'
        ? new Failure(error.code, withFileName(template, error.message))
        : error;
    },
  );
  for (const reminder of remindersOf(fit)) say('warning', reminder);
  for (const note of notes) say('note', note);
  await writeAll([[output, xml]]);
  return exitCodeFor(verdict);
}

function requireTaken(target: Target, flag: string): void {
  const takers = TAKEN_BY[flag] ?? ['dcc'];
  if (!takers.includes(target)) throw usage(`${flag} applies only to --to ${takers.join(', ')}.`);
}

function codeOf(fit: Fit, target: ExportTarget | FirmwareTarget, options: FirmwareOptions): string {
  if (target !== 'c-float' && target !== 'c-int') return exportCode(fit, target, options);
  const { code, warning } = exportFirmware(fit, target, options);
  for (const doubt of [...remindersOf(fit), ...(warning ? [warning] : [])]) say('warning', doubt);
  return code;
}

/** `polycal export`. `typed` names the flags that were given, as they are spelt. */
export async function runExport(path: string, flags: ExportFlags, typed: readonly string[]): Promise<number> {
  const {
    to: { target, last },
    output,
    ...others
  } = flags;
  if (target === undefined) throw usage('Give the target with --to, such as --to c.');
  for (const flag of typed) if (flag !== '--to' && flag !== '--output') requireTaken(target, flag);
  if (last !== undefined) requireTaken(target, 'A number after --to');
  if (target === 'dcc') return exportDcc(path, flags);
  if (target === 'csv') return exportTable(path, output);
  requireSuitableName(output, 'code');
  requireSeparate([path], [output]);
  await writeAll([[output, codeOf(await readCalibration(path), target, others)]]);
  return 0;
}
