import { type PlotKind, renderPlot, renderReport } from '@polycal/report';
import { openCalibration } from '../io/input.ts';
import { requireSeparate, writeAll } from '../io/output.ts';

export async function runReport(
  path: string,
  { plot, output }: { plot?: PlotKind; output?: string },
): Promise<void> {
  requireSeparate([path], [output]);
  const fit = await openCalibration(path);
  await writeAll([[output, await (plot ? renderPlot(fit, plot) : renderReport(fit))]]);
}
