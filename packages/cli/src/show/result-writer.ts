import { isAscii } from 'node:buffer';
import type { Fit } from '@polycal/fit';
import { type Cell, type CsvOptions, CsvWriter, createXlsxWriter } from '@polycal/table';
import type { FileResult, FileResults, ResultColumn } from '@polycal/workflow';
import { resultColumns } from '@polycal/workflow';
import { extensionOf } from '../io/extension.ts';
import { type Output, openOutput } from '../io/output.ts';
import { stripControlCharacters } from '../io/terminal.ts';
import type { OutputFlags, Wanted } from './result-flags.ts';

/** The columns of the input that stand before each result. */
export type InputColumns = Pick<FileResults, 'headers' | 'dialect' | 'labelled' | 'typed' | 'formula'>;

/** Writes results, a batch at a time. */
export interface ResultWriter {
  write(results: readonly FileResult[]): Promise<void>;
  finish(): Promise<void>;
}

/** The columns of the results, in the form that is written. */
type Added = readonly ResultColumn[];

function headerOf(fit: Fit, wanted: Wanted, { headers, formula }: InputColumns, columns: Added): string[] {
  const ofCurve = fit.annotations[wanted]?.unit;
  const added = columns.map(({ header, hasUnit, isMeasured }) => {
    const unit = isMeasured ? ofCurve : hasUnit && (formula ? formula.unit : ofCurve);
    return unit ? `${header} (${unit})` : header;
  });
  const taken = headers.map((header) => header.toLowerCase());
  const clash = added.some((name) => taken.includes(name.toLowerCase()));
  return [...headers, ...(clash ? added.map((name) => `${formula ? 'result' : wanted} ${name}`) : added)];
}

function csvWriter(
  output: Output,
  header: readonly string[],
  columns: Added,
  dialect: CsvOptions,
  onTerminal: boolean,
): ResultWriter {
  const csv = new CsvWriter(dialect);
  const addCells = (cells: readonly Cell[]): void => {
    for (let j = 0; j < cells.length; j++) {
      const cell = cells[j];
      csv.add(onTerminal && typeof cell === 'string' ? stripControlCharacters(cell) : cell);
    }
  };
  const addRow = (result: FileResult): void => {
    addCells(result.cells);
    for (const column of columns) csv.add(column.cellOf(result));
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

function jsonWriter(output: Output, labelled: boolean, columns: Added): ResultWriter {
  const jsonOf = (result: FileResult): string => {
    const row: Record<string, unknown> = { label: labelled ? String(result.cells[0]) : undefined };
    for (const { key, of, jsonOf: whole = of } of columns) row[key] = whole(result);
    return JSON.stringify(row);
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
  columns: Added,
  { typed }: InputColumns,
): Promise<ResultWriter> {
  const xlsx = await createXlsxWriter();
  await output.write(xlsx.add([header]));
  return {
    write: (results) =>
      output.write(
        xlsx.add(
          results.map((result) => [...typed(result.cells), ...columns.map(({ cellOf }) => cellOf(result))]),
        ),
      ),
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
  const columns = resultColumns(flags.json ? 'json' : 'cells', { ...flags, formula: input.formula });
  if (flags.json) return jsonWriter(output, input.labelled, columns);
  const header = headerOf(fit, wanted, input, columns);
  const extension = extensionOf(flags.output);
  if (extension === 'xlsx') return workbookWriter(output, header, columns, input);
  const dialect: CsvOptions = extension === 'tsv' ? { ...input.dialect, separator: '\t' } : input.dialect;
  return csvWriter(output, header, columns, dialect, process.stdout.isTTY && !flags.output);
}
