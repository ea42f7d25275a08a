/** Trimmed text, or a number that a workbook stored as one. An empty cell is `''`. */
export type Cell = string | number;

/** A row of data. It may have fewer or more cells than there are columns. */
export interface Row {
  /** Its line in the file, or row in the sheet, counted from 1. */
  readonly line: number;
  /** From left to right. */
  readonly cells: readonly Cell[];
}

/** The decimal mark. */
export type DecimalMark = '.' | ',';

/** What separates cells. `' '` is any run of white space, `'  '` a run of two or more, and `''` nothing: one column. */
export type Separator = ',' | ';' | '\t' | '|' | ' ' | '  ' | '';

/** A column of a table. */
export interface Column {
  /** Counted from 0. */
  readonly index: number;
  /** As in the file; `''` if there is none. */
  readonly header: string;
  /** The header without its unit. */
  readonly name: string;
  /** From its header or a row of units; `undefined` if neither gives one. */
  readonly unit: string | undefined;
  /** Whether most of its entries are numbers. */
  readonly numeric: boolean;
  /** `undefined` if nothing shows which it is. */
  readonly decimal: DecimalMark | undefined;
}

/** What was found out about a file. */
export interface Layout {
  /** From left to right, unused ones included. */
  readonly columns: readonly Column[];
  /** `undefined` for a workbook. */
  readonly separator: Separator | undefined;
  /** What was skipped or assumed, for people. Show them. */
  readonly notes: readonly string[];
  /** For a plate, read as a row for each well: whether a layout gave the wells their labels and stimuli. Absent otherwise. */
  readonly plate?: 'laid-out' | 'bare';
}

/** A file as named columns. */
export interface Table extends Layout {
  /** Those below the header, without empty ones and comments. */
  readonly rows: readonly Row[];
}

/** What to assume in place of finding it out. */
export interface ReadOptions {
  /** Default: found from the file. */
  readonly separator?: Separator;
  /** Default: found from the numbers. */
  readonly decimal?: DecimalMark;
  /** A workbook's sheet, by name or counted from 1. Default: the only one with a table of numbers. */
  readonly sheet?: string | number;
  /** One of a file's tables: counted from 1, or text in its heading. Default: the only one that could serve. */
  readonly table?: string | number;
  /** Only these lines (`12:30`, `12:`) or cells (`B12:F30`). Default: all. */
  readonly range?: string;
  /** Columns in which an empty cell repeats the one above. Default: none. */
  readonly fillDown?: readonly string[];
  /** For a plate: the file of a grid that gives each well a standard's stimulus or a sample's label. Default: one in the same file. */
  readonly layout?: Uint8Array | string;
  /** The conditions that rows will be picked by. If only one table has such rows, it is read. Default: none. */
  readonly where?: readonly string[];
  /** How many numeric columns to look for: 2 (the default) for standards, 1 for readings. */
  readonly numericColumns?: 1 | 2;
}
