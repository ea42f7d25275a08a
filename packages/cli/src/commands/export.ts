import { type ExportTarget, exportCode } from '@polycal/report';
import { requireSuitableName } from '../io/extension.ts';
import { readCalibration } from '../io/input.ts';
import { writeAll } from '../io/output.ts';
import { requireSeparate } from '../io/separate.ts';

export async function runExport(
  path: string,
  { to, output }: { to: ExportTarget; output?: string },
): Promise<void> {
  requireSuitableName(output, 'code');
  requireSeparate([path], [output]);
  await writeAll([[output, exportCode(await readCalibration(path), to)]]);
}
