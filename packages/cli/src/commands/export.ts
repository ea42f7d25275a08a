import type { CertificateOptions, ExportTarget } from '@polycal/report';
import { exportCertificate, exportCode, remindersOf } from '@polycal/report';
import { requireSuitableName } from '../io/extension.ts';
import { Failure, isCoded, usage, withFileName } from '../io/failure.ts';
import { readCalibration, readInput } from '../io/input.ts';
import { writeAll } from '../io/output.ts';
import { requireSeparate } from '../io/separate.ts';
import { say } from '../io/terminal.ts';
import { exitCodeFor } from '../show/exit-code.ts';

export interface ExportFlags extends Omit<CertificateOptions, 'to'> {
  /** The target, and any last row of a certificate's table, which share one flag. */
  readonly to: { readonly target?: ExportTarget | 'dcc'; readonly last?: number };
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

export async function runExport(path: string, flags: ExportFlags): Promise<number> {
  const {
    to: { target, last },
    output,
    ...others
  } = flags;
  if (target === undefined) throw usage('Give the target with --to, such as --to c.');
  if (target === 'dcc') return exportDcc(path, flags);
  if (last !== undefined || Object.keys(others).length > 0)
    throw usage("The flags of a certificate's table apply only to --to dcc.");
  requireSuitableName(output, 'code');
  requireSeparate([path], [output]);
  await writeAll([[output, exportCode(await readCalibration(path), target)]]);
  return 0;
}
