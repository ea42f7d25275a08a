import type { TableRemark } from '../contract/remark.ts';
import type { Layout, Row, Separator } from '../contract/table.ts';

/** Every row of a file or sheet that is not empty, before any is taken for a header. */
export interface Grid {
  readonly rows: Row[];
  readonly separator: Separator | undefined;
  readonly remarks: TableRemark[];
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
  /** Whether its rows were the columns of the file. */
  readonly transposed?: boolean;
  /** For a digital calibration certificate: where its lists are among the rows, and its facts. */
  readonly certificate?: {
    readonly lists: readonly ListInGrid[];
    readonly facts: NonNullable<Layout['facts']>;
  };
}

/** The rows that one list of a certificate was written as. */
export interface ListInGrid {
  readonly heading: string;
  readonly header: Row;
  readonly rows: readonly Row[];
  /** Whether it is a condition of the measurement, and not one of its results. */
  readonly isCondition: boolean;
}
