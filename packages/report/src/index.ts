export { renderReport } from './documents/report.ts';
export { formatFit, formatTable } from './documents/text.ts';
export { type ExportTarget, exportCode } from './export/export-code.ts';
export type { PlotKind } from './plots/plot-data.ts';
export { type PlotOptions, renderPlot } from './plots/render-plot.ts';
export {
  type Conversion,
  type ConvertOptions,
  convertReading,
  convertSample,
  type ResultRow,
  type ResultStatus,
} from './tables/results.ts';
export { equationOf, resultsTable, type TextTable } from './tables/tables.ts';
export { ReportError, type ReportErrorCode } from './words/error.ts';
export { type Verdict, verdictOf } from './words/verdict.ts';
export { titleOf } from './words/wording.ts';
