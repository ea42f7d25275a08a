export { ReportError, type ReportErrorCode } from './error.ts';
export { type ExportTarget, exportCode } from './export/export-code.ts';
export { type PlotKind, type PlotOptions, renderPlot } from './render-plot.ts';
export { renderReport } from './report.ts';
export {
  type Conversion,
  type ConvertOptions,
  convertReading,
  convertSample,
  type ResultRow,
  type ResultStatus,
} from './results.ts';
export { equationOf, resultsTable, type TextTable } from './tables.ts';
export { formatFit, formatTable } from './text.ts';
export { type Verdict, verdictOf } from './verdict.ts';
export { titleOf } from './wording.ts';
