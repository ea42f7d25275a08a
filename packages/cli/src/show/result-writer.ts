import type { Fit } from '@polycal/fit';
import type { Conversion, ResultStatus } from '@polycal/report';
import { type Cell, type CsvOptions, csvLine } from '@polycal/table';
import type { ConvertFlags, Wanted } from '../commands/convert.ts';
import type { Output } from '../io/output.ts';
import { stripControlCharacters } from '../io/terminal.ts';

/** An input's cells and their result. What is missing is NaN. */
export interface ResultRecord {
  readonly cells: readonly Cell[];
  readonly value: number;
  readonly uncertainty: number;
  readonly dof: number;
  readonly low: number;
  readonly high: number;
  readonly status: ResultStatus;
  readonly modelUncertainty: number;
}

export function recordOf(cells: readonly Cell[], { row, estimate }: Conversion): ResultRecord {
  const [value, uncertainty, dof, low, high] = [row.value, row.uncertainty, row.dof, row.low, row.high].map(
    (number) => number ?? Number.NaN,
  );
  return {
    cells,
    value,
    uncertainty,
    dof,
    low,
    high,
    status: row.status,
    modelUncertainty: estimate?.modelUncertainty ?? Number.NaN,
  };
}

const measurementOf = ({ uncertainty, modelUncertainty }: ResultRecord): number =>
  Math.sqrt(Math.max(0, (uncertainty - modelUncertainty) * (uncertainty + modelUncertainty)));

/** Writes results as CSV or as a JSON array, a batch at a time. */
export class ResultWriter {
  readonly #output: Output;
  readonly #csv: CsvOptions;
  readonly #flags: ConvertFlags;
  readonly #header: string;
  #started = false;

  constructor(
    output: Output,
    fit: Fit,
    wanted: Wanted,
    headers: readonly string[],
    csv: CsvOptions,
    flags: ConvertFlags,
  ) {
    const unit = fit.annotations[wanted]?.unit;
    const withUnit = (name: string): string => (unit ? `${name} (${unit})` : name);
    const added = [
      ...['value', 'uncertainty', 'low', 'high'].map(withUnit),
      'status',
      ...(flags.budget ? ['model uncertainty', 'measurement uncertainty'].map(withUnit) : []),
    ];
    const taken = headers.map((header) => header.toLowerCase());
    const names = added.some((name) => taken.includes(name.toLowerCase()))
      ? added.map((name) => `${wanted} ${name}`)
      : added;
    const header = `${csvLine([...headers, ...names], csv)}\n`;
    // Without a byte-order mark, Excel reads a UTF-8 file in the local code page.
    this.#header =
      flags.output && flags.output !== '-' && /\P{ASCII}/u.test(header) ? `\ufeff${header}` : header;
    this.#output = output;
    this.#csv = csv;
    this.#flags = flags;
  }

  #csvOf(record: ResultRecord): string {
    const { cells, value, uncertainty, low, high, status } = record;
    const row = [...cells, value, uncertainty, low, high, status];
    if (this.#flags.budget) row.push(record.modelUncertainty, measurementOf(record));
    const shown =
      process.stdout.isTTY && !this.#flags.output
        ? row.map((cell) => (typeof cell === 'string' ? stripControlCharacters(cell) : cell))
        : row;
    return `${csvLine(shown, this.#csv)}\n`;
  }

  #jsonOf(record: ResultRecord): string {
    const { cells, value, uncertainty, dof, low, high, status, modelUncertainty } = record;
    const label = this.#flags.group === undefined ? undefined : String(cells[0]);
    const parts = this.#flags.budget && { modelUncertainty, measurementUncertainty: measurementOf(record) };
    return JSON.stringify({ label, value, uncertainty, dof, low, high, status, ...parts });
  }

  async write(records: readonly ResultRecord[]): Promise<void> {
    if (records.length === 0) return;
    const text = this.#flags.json
      ? `${this.#started ? ',' : '['}\n${records.map((record) => this.#jsonOf(record)).join(',\n')}`
      : `${this.#started ? '' : this.#header}${records.map((record) => this.#csvOf(record)).join('')}`;
    this.#started = true;
    await this.#output.write(text);
  }

  async finish(): Promise<void> {
    if (this.#flags.json) await this.#output.write(this.#started ? '\n]\n' : '[]\n');
    await this.#output.finish();
  }
}
