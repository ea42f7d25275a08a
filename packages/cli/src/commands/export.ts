import { type ExportTarget, exportCode } from '@polycal/report';
import { openCalibration } from '../io/input.ts';
import { requireSeparate, writeAll } from '../io/output.ts';

export async function runExport(
  path: string,
  { to, output }: { to: ExportTarget; output?: string },
): Promise<void> {
  requireSeparate([path], [output]);
  await writeAll([[output, exportCode(await openCalibration(path), to)]]);
}
