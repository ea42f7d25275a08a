import { type ExportTarget, exportCode, type PlotKind, renderPlot, renderReport } from '@polycal/report';
import { openCalibration } from './input.ts';
import { requireSeparate, writeAll } from './output.ts';

export async function runReport(
  path: string,
  { plot, output }: { plot?: PlotKind; output?: string },
): Promise<void> {
  requireSeparate([path], [output]);
  const fit = await openCalibration(path);
  await writeAll([[output, await (plot ? renderPlot(fit, plot) : renderReport(fit))]]);
}

export async function runExport(
  path: string,
  { to, output }: { to: ExportTarget; output?: string },
): Promise<void> {
  requireSeparate([path], [output]);
  await writeAll([[output, exportCode(await openCalibration(path), to)]]);
}
