export { splitUnit } from './cell/names.ts';
export { TableError, type TableErrorCode } from './contract/error.ts';
export { TABLE_LIMITS, type TableLimits } from './contract/limits.ts';
export type { TableRemark, TableRemedy } from './contract/remark.ts';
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
export type { FoundTable } from './find/found.ts';
export { listTables, readSheets, readTable, type Sheet } from './find/read.ts';
export { streamTable, type TableStream } from './find/stream.ts';
export type { ListedReading } from './list/listed-reading.ts';
export { readReadingList } from './list/reading-list.ts';
export type { QuantityColumn, RowQuantity } from './roles/quantities.ts';
export { describeQuantity } from './roles/quantities.ts';
export { type ReadingChoices, type ReadingColumn, selectReadings } from './roles/readings.ts';
export type { ColumnChoices, Roles } from './roles/roles.ts';
export { type ConstantError, readSharedError } from './roles/shared-source.ts';
export type { UncertaintySource } from './roles/uncertainty-source.ts';
export { selectGroups } from './rows/groups.ts';
export type {
  ControlRow,
  GroupSelection,
  GroupSelections,
  SampleRow,
  StandardChoices,
  StandardPoint,
  StandardSelection,
} from './rows/selection.ts';
export { selectStandards } from './rows/standards.ts';
export { describeColumn } from './table/cells.ts';
export { findColumn } from './table/find-column.ts';
export { type LabelledMatrix, readMatrix } from './table/matrix.ts';
export { createXlsxWriter, typedCell } from './write/create-xlsx-writer.ts';
export { type CsvOptions, csvDialectOf, csvLine } from './write/csv.ts';
export { CsvWriter } from './write/csv-writer.ts';
export type { XlsxWriter } from './write/xlsx-writer.ts';
