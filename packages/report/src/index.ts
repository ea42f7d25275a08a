export {
  type Conversion,
  type ConvertOptions,
  convertReading,
  convertSample,
  type ResultRow,
  type ResultStatus,
} from '@polycal/fit';
export { formatComparison, renderComparison } from './documents/comparison.ts';
export { formatTable } from './documents/format-table.ts';
export { renderReport } from './documents/report.ts';
export { renderRunReport } from './documents/run-report.ts';
export { formatRun } from './documents/run-text.ts';
export { summariseFit, summariseRun } from './documents/summary.ts';
export { formatFit, type Voice } from './documents/text.ts';
export type { COptions } from './export/c-options.ts';
export { coefficientRows } from './export/coefficient-rows.ts';
export { correctionCells } from './export/correction-cells.ts';
export { type CertificateOptions, exportCertificate } from './export/dcc.ts';
export { type ExportTarget, exportCode } from './export/export-code.ts';
export {
  exportFirmware,
  type Firmware,
  type FirmwareOptions,
  type FirmwareTarget,
} from './export/firmware/export-firmware.ts';
export { type Caption, captionOf } from './plots/captions.ts';
export { type PlotKind, plotKindsOf } from './plots/plot-data.ts';
export { type PlotOptions, renderPlot } from './plots/render-plot.ts';
export type { ReportOptions } from './sections/report-options.ts';
export { budgetOf, budgetTable } from './tables/budget.ts';
export { chainTable } from './tables/chain.ts';
export { changesTable } from './tables/changes.ts';
export { equationOf } from './tables/coefficients.ts';
export {
  type Correction,
  type CorrectionOptions,
  corrections,
  correctionsTable,
} from './tables/corrections.ts';
export { type InstrumentConformity, instrumentConformity } from './tables/instrument.ts';
export { limitsTable } from './tables/limits.ts';
export { type MeasuredError, measuredErrorsTable } from './tables/measured-errors.ts';
export { precisionTable } from './tables/precision.ts';
export { readBackTable } from './tables/read-back.ts';
export { type Remark, remarksOn } from './tables/remarks.ts';
export { briefTable, type FurtherReadings, reportedTable, resultsTable } from './tables/results.ts';
export { roundedEquationOf } from './tables/rounded-equation.ts';
export { type RunEntry, runTable } from './tables/run.ts';
export { specificationVerdict } from './tables/specification.ts';
export { hasManyGroups } from './tables/spread.ts';
export type { TextTable } from './tables/text-table.ts';
export { type Compared, conformityOfChange, verdictsOfComparison } from './words/compared.ts';
export { ReportError, type ReportErrorCode } from './words/error.ts';
export { findingsOf, findingsTitle } from './words/findings.ts';
export type { ToleranceOptions } from './words/judging.ts';
export { statementOf } from './words/remedies.ts';
export { acceptanceOf, meritInWords } from './words/run.ts';
export { doubtAboutCorrections } from './words/same-unit.ts';
export { remindersOf, type Verdict, verdictOf } from './words/verdict.ts';
export { titleOf } from './words/wording.ts';
