import { type PlotKind, type ReportOptions, renderPlot, renderReport } from '@polycal/report';
import { requireSuitableName } from '../io/extension.ts';
import { readCalibration } from '../io/input.ts';
import { writeAll } from '../io/output.ts';
import { requireSeparate } from '../io/separate.ts';

export async function runReport(
  path: string,
  { plot, output, ...options }: ReportOptions & { plot?: PlotKind; output?: string },
): Promise<void> {
  requireSuitableName(output, plot ? 'plot' : 'report');
  requireSeparate([path], [output]);
  const fit = await readCalibration(path);
  await writeAll([[output, await (plot ? renderPlot(fit, plot) : renderReport(fit, options))]]);
}
