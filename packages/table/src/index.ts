export { describeColumn } from './cells.ts';
export { type CsvOptions, csvLine } from './csv.ts';
export { TableError, type TableErrorCode } from './error.ts';
export { findColumn } from './find-column.ts';
export { TABLE_LIMITS, type TableLimits } from './limits.ts';
export { type LabelledMatrix, readMatrix } from './matrix.ts';
export { readTable, streamTable, type TableStream } from './read.ts';
export { type ReadingChoices, type ReadingColumn, selectReadings } from './readings.ts';
export type { ColumnChoices, Roles } from './roles.ts';
export {
  type SampleRow,
  type StandardChoices,
  type StandardPoint,
  type StandardSelection,
  selectStandards,
} from './standards.ts';
export type { Cell, Column, DecimalMark, Layout, ReadOptions, Row, Separator, Table } from './table.ts';
export type { UncertaintySource } from './uncertainty-source.ts';
