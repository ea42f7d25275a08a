import { extname } from 'node:path';
import { usage } from './failure.ts';

/** Extensions that promise a format. Any other name may hold anything. */
const FORMATS =
  'pdf doc docx odt rtf xls xlsx xlsm xlsb ods numbers png jpg jpeg gif webp tif tiff eps svg html htm csv tsv json xml parquet zip gz'.split(
    ' ',
  );

const PRINT_IT = 'Write .html, open it in a browser, and print it to PDF.';

/** What can be written: the extensions that suit it, and how to get any other. */
const OUTPUTS = {
  calibration: {
    suits: 'json',
    is: 'A calibration is JSON. Name it .json, and use --report for a document.',
  },
  folder: { suits: '', is: 'With --by, -o names a folder, which gets one calibration for each value.' },
  report: { suits: 'html htm', is: `A report is HTML. ${PRINT_IT}` },
  plot: {
    suits: 'svg xml',
    is: 'A plot is SVG. Write .svg, and convert it in a browser or a drawing program.',
  },
  results: {
    suits: 'csv tsv json xlsx',
    is: 'Results are written as .csv, .tsv, .json or .xlsx. Open one in a spreadsheet to save it as anything else.',
  },
  json: { suits: 'json csv', is: 'With --json the results are JSON. Name them .json, or leave out --json.' },
  code: {
    suits: 'tsv csv',
    is: 'An export is text. Name it .c, .py, .mjs or .txt; for a spreadsheet, paste the text at A1.',
  },
  coefficients: { suits: 'csv tsv xlsx', is: 'A table of coefficients is written as .csv, .tsv or .xlsx.' },
  certificate: { suits: 'xml', is: 'A digital calibration certificate is XML. Name it .xml.' },
  page: { suits: 'html htm', is: 'The workbench is a web page. Name it .html.' },
};

export const extensionOf = (path = ''): string => extname(path).slice(1).toLowerCase();

/** Refuses a name that would pass a file off as a format that it is not. */
export function requireSuitableName(path: string | undefined, output: keyof typeof OUTPUTS): void {
  const extension = extensionOf(path);
  const { suits, is } = OUTPUTS[output];
  if (FORMATS.includes(extension) && !suits.split(' ').includes(extension))
    throw usage(`Cannot write ${path} as ${extension.toUpperCase()}. ${is}`);
}
