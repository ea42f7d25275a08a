import type { TableRemark } from '../contract/remark.ts';
import type { Row, Separator } from '../contract/table.ts';

/** Every row of a file or sheet that is not empty, before any is taken for a header. */
export interface Grid {
  readonly rows: Row[];
  readonly separator: Separator | undefined;
  readonly remarks: TableRemark[];
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
  /** Whether its rows were the columns of the file. */
  readonly transposed?: boolean;
}
