import {
  instrumentConformity,
  type PlotKind,
  type ReportOptions,
  renderPlot,
  renderReport,
} from '@polycal/report';
import { requireSuitableName } from '../io/extension.ts';
import { readCalibration } from '../io/input.ts';
import { writeAll } from '../io/output.ts';
import { requireSeparate } from '../io/separate.ts';
import { sayVerdict } from '../show/conformity.ts';
import { exitCodeFor } from '../show/exit-code.ts';

export async function runReport(
  path: string,
  { plot, output, ...options }: ReportOptions & { plot?: PlotKind; output?: string },
): Promise<number> {
  requireSuitableName(output, plot ? 'plot' : 'report');
  requireSeparate([path], [output]);
  const fit = await readCalibration(path);
  const instrument = instrumentConformity(fit, options);
  if (instrument) sayVerdict(instrument.statement);
  const { tolerance } = options;
  const drawn = tolerance === undefined ? fit : fit.annotate({ tolerance: String(tolerance) });
  await writeAll([[output, await (plot ? renderPlot(drawn, plot) : renderReport(fit, options))]]);
  return exitCodeFor(instrument?.verdict);
}
