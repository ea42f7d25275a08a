export { TableError, type TableErrorCode } from './contract/error.ts';
export { TABLE_LIMITS, type TableLimits } from './contract/limits.ts';
export type {
  Cell,
  Column,
  DecimalMark,
  Layout,
  ReadOptions,
  Row,
  Separator,
  Table,
} from './contract/table.ts';
export { type CsvOptions, csvLine } from './grid/write-csv.ts';
export { type ReadingChoices, type ReadingColumn, selectReadings } from './roles/readings.ts';
export type { ColumnChoices, Roles } from './roles/roles.ts';
export {
  type SampleRow,
  type StandardChoices,
  type StandardPoint,
  type StandardSelection,
  selectStandards,
} from './roles/standards.ts';
export type { UncertaintySource } from './roles/uncertainty-source.ts';
export { describeColumn } from './table/cells.ts';
export { findColumn } from './table/find-column.ts';
export { type LabelledMatrix, readMatrix } from './table/matrix.ts';
export { readTable, streamTable, type TableStream } from './table/read.ts';
