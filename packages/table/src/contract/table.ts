import type { TableRemark } from './remark.ts';

/** Trimmed text, or a number that a workbook stored as one. An empty cell is `''`. */
export type Cell = string | number;

/** A row of data. It may have fewer or more cells than there are columns. */
export interface Row {
  /** The row's line in the file, or its row in the sheet, counted from 1. */
  readonly line: number;
  /** The cells, from left to right. */
  readonly cells: readonly Cell[];
}

/** The decimal mark. */
export type DecimalMark = '.' | ',';

/** What separates cells. `' '` is any run of white space, `'  '` a run of two or more, and `''` nothing: one column. */
export type Separator = ',' | ';' | '\t' | '|' | ' ' | '  ' | '';

/** A column of a table. */
export interface Column {
  /** The place of the column, counted from 0. */
  readonly index: number;
  /** The header as it is in the file, or `''` if there is none. */
  readonly header: string;
  /** The header without its unit. */
  readonly name: string;
  /** The unit that the header or a row of units gives, or `undefined` if neither does. */
  readonly unit: string | undefined;
  /** Whether most of the column's entries are numbers. */
  readonly numeric: boolean;
  /** The decimal mark of the column, or `undefined` if nothing shows which it is. */
  readonly decimal: DecimalMark | undefined;
  /** What an option can call the column without naming another. Every column that polycal reads has it. */
  readonly reference?: string;
  /** The text above the header, which may span several columns. It is absent if there is none. */
  readonly heading?: string;
  /** For uncertainties that were written after a ± sign: the index of the column of their values. */
  readonly uncertaintyOf?: number;
}

/** What was found out about a file. */
export interface Layout {
  /** The columns from left to right, unused ones included. */
  readonly columns: readonly Column[];
  /** What separates the cells of a text file. It is `undefined` for a workbook. */
  readonly separator: Separator | undefined;
  /** What was skipped or assumed, for people. Show them. */
  readonly notes: readonly string[];
  /** The `notes`, each with its remedies. Every table that polycal reads has them. */
  readonly remarks?: readonly TableRemark[];
  /** For a plate, read as a row for each well: whether a layout gave the wells their labels and stimuli. Absent otherwise. */
  readonly plate?: 'laid-out' | 'bare';
  /** For a list in a digital calibration certificate: its identifier and its dates. They are absent for any other table. */
  readonly facts?: readonly { readonly key: string; readonly value: string }[];
  /** Whether the rows were made from the columns of the file. It is absent if they were not. */
  readonly transposed?: boolean;
}

/** A file as named columns. */
export interface Table extends Layout {
  /** The rows below the header, without empty ones and comments. */
  readonly rows: readonly Row[];
}

/** What to assume in place of finding it out. */
export interface ReadOptions {
  /** What separates the cells. Default: found from the file. */
  readonly separator?: Separator;
  /** The decimal mark. Default: found from the numbers. */
  readonly decimal?: DecimalMark;
  /** A workbook's sheet, by name or counted from 1. Default: the only one with a table of numbers. */
  readonly sheet?: string | number;
  /** One of a file's tables: counted from 1, or text in its heading. Default: the only one that could serve. */
  readonly table?: string | number;
  /** The only lines (`12:30`, `12:`) or cells (`B12:F30`) to read. Default: all. */
  readonly range?: string;
  /** Whether each standard or reading has a column of the file, and not a row. Default false. */
  readonly transpose?: boolean;
  /** Columns in which an empty cell repeats the one above. Default: none. */
  readonly fillDown?: readonly string[];
  /** For a plate: the file of a grid that gives each well a standard's stimulus or a sample's label. Default: one in the same file. */
  readonly layout?: Uint8Array | string;
  /** The conditions that rows will be picked by. If only one table has such rows, it is read. Default: none. */
  readonly where?: readonly string[];
  /** How many numeric columns to look for: 2 (the default) for standards, 1 for readings. */
  readonly numericColumns?: 1 | 2;
}
