import { isAscii } from 'node:buffer';
import type { Fit } from '@polycal/fit';
import { type Cell, type CsvOptions, CsvWriter, createXlsxWriter } from '@polycal/table';
import type { FileResult, FileResults } from '@polycal/workflow';
import { extensionOf } from '../io/extension.ts';
import { type Output, openOutput } from '../io/output.ts';
import { stripControlCharacters } from '../io/terminal.ts';
import type { OutputFlags, Wanted } from './result-flags.ts';

/** The columns of the input that stand before each result. */
export type InputColumns = Pick<FileResults, 'headers' | 'dialect' | 'labelled' | 'typed'>;

/** Writes results, a batch at a time. */
export interface ResultWriter {
  write(results: readonly FileResult[]): Promise<void>;
  finish(): Promise<void>;
}

const measurementOf = ({ uncertainty, modelUncertainty }: FileResult): number =>
  Math.sqrt(Math.max(0, (uncertainty - modelUncertainty) * (uncertainty + modelUncertainty)));

function headerOf(fit: Fit, wanted: Wanted, headers: readonly string[], flags: OutputFlags): string[] {
  const unit = fit.annotations[wanted]?.unit;
  const withUnit = (name: string): string => (unit ? `${name} (${unit})` : name);
  const added = [
    ...['value', 'uncertainty', 'low', 'high'].map(withUnit),
    'status',
    ...(flags.budget ? ['model uncertainty', 'measurement uncertainty'].map(withUnit) : []),
    ...(flags.warnings ? ['warnings'] : []),
  ];
  const taken = headers.map((header) => header.toLowerCase());
  const clash = added.some((name) => taken.includes(name.toLowerCase()));
  return [...headers, ...(clash ? added.map((name) => `${wanted} ${name}`) : added)];
}

function rowOf(cells: readonly Cell[], result: FileResult, flags: OutputFlags): Cell[] {
  const row = [...cells, result.value, result.uncertainty, result.low, result.high, result.status];
  if (flags.budget) row.push(result.modelUncertainty, measurementOf(result));
  if (flags.warnings) row.push(result.warnings.join(' '));
  return row;
}

function csvWriter(
  output: Output,
  header: readonly string[],
  dialect: CsvOptions,
  flags: OutputFlags,
): ResultWriter {
  const onTerminal = process.stdout.isTTY && !flags.output;
  const csv = new CsvWriter(dialect);
  const addCells = (cells: readonly Cell[]): void => {
    for (const cell of cells)
      csv.add(onTerminal && typeof cell === 'string' ? stripControlCharacters(cell) : cell);
  };
  /** The cells of `rowOf`, with no list made for them. */
  const addRow = (result: FileResult): void => {
    addCells(result.cells);
    csv.addNumber(result.value);
    csv.addNumber(result.uncertainty);
    csv.addNumber(result.low);
    csv.addNumber(result.high);
    csv.add(result.status);
    if (flags.budget) addCells([result.modelUncertainty, measurementOf(result)]);
    if (flags.warnings) csv.add(result.warnings.join(' '));
    csv.endLine();
  };
  addCells(header);
  csv.endLine();
  let marked = false;
  return {
    async write(results) {
      if (results.length === 0) return;
      results.forEach(addRow);
      const bytes = csv.take();
      // Without a byte-order mark, Excel reads a UTF-8 file in the local code page.
      if (!marked && output.prepend && !isAscii(bytes)) {
        await output.prepend('\ufeff');
        marked = true;
      }
      await output.write(bytes);
    },
    finish: () => output.finish(),
  };
}

function jsonWriter(output: Output, labelled: boolean, flags: OutputFlags): ResultWriter {
  const jsonOf = (result: FileResult): string => {
    const { cells, value, uncertainty, dof, low, high, status, side, warnings, modelUncertainty } = result;
    const label = labelled ? String(cells[0]) : undefined;
    const parts = flags.budget && { modelUncertainty, measurementUncertainty: measurementOf(result) };
    return JSON.stringify({ label, value, uncertainty, dof, low, high, status, side, warnings, ...parts });
  };
  let started = false;
  return {
    async write(results) {
      if (results.length === 0) return;
      await output.write(`${started ? ',' : '['}\n${results.map(jsonOf).join(',\n')}`);
      started = true;
    },
    async finish() {
      await output.write(started ? '\n]\n' : '[]\n');
      await output.finish();
    },
  };
}

async function workbookWriter(
  output: Output,
  header: readonly string[],
  { typed }: InputColumns,
  flags: OutputFlags,
): Promise<ResultWriter> {
  const xlsx = await createXlsxWriter();
  await output.write(xlsx.add([header]));
  return {
    write: (results) =>
      output.write(xlsx.add(results.map((result) => rowOf(typed(result.cells), result, flags)))),
    async finish() {
      await output.write(xlsx.finish());
      await output.finish();
    },
  };
}

/** JSON if it is asked for, a workbook or tabs if the output's name says so, and otherwise CSV. */
export async function openResults(
  fit: Fit,
  wanted: Wanted,
  input: InputColumns,
  flags: OutputFlags,
): Promise<ResultWriter> {
  const output = await openOutput(flags.output);
  if (flags.json) return jsonWriter(output, input.labelled, flags);
  const header = headerOf(fit, wanted, input.headers, flags);
  const extension = extensionOf(flags.output);
  if (extension === 'xlsx') return workbookWriter(output, header, input, flags);
  return csvWriter(
    output,
    header,
    extension === 'tsv' ? { ...input.dialect, separator: '\t' } : input.dialect,
    flags,
  );
}
