import type { Fit } from '@polycal/fit';
import { type CsvOptions, csvLine } from '@polycal/table';
import type { FileResult } from '@polycal/workflow';
import type { Output } from '../io/output.ts';
import { stripControlCharacters } from '../io/terminal.ts';
import type { OutputFlags, Wanted } from './result-flags.ts';

const measurementOf = ({ uncertainty, modelUncertainty }: FileResult): number =>
  Math.sqrt(Math.max(0, (uncertainty - modelUncertainty) * (uncertainty + modelUncertainty)));

/** Writes results as CSV or as a JSON array, a batch at a time. */
export class ResultWriter {
  readonly #output: Output;
  readonly #csv: CsvOptions;
  readonly #flags: OutputFlags;
  readonly #header: string;
  #started = false;

  constructor(
    output: Output,
    fit: Fit,
    wanted: Wanted,
    headers: readonly string[],
    csv: CsvOptions,
    flags: OutputFlags,
  ) {
    const unit = fit.annotations[wanted]?.unit;
    const withUnit = (name: string): string => (unit ? `${name} (${unit})` : name);
    const added = [
      ...['value', 'uncertainty', 'low', 'high'].map(withUnit),
      'status',
      ...(flags.budget ? ['model uncertainty', 'measurement uncertainty'].map(withUnit) : []),
      ...(flags.warnings ? ['warnings'] : []),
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

  #csvOf(result: FileResult): string {
    const { cells, value, uncertainty, low, high, status } = result;
    const row = [...cells, value, uncertainty, low, high, status];
    if (this.#flags.budget) row.push(result.modelUncertainty, measurementOf(result));
    if (this.#flags.warnings) row.push(result.warnings.join(' '));
    const shown =
      process.stdout.isTTY && !this.#flags.output
        ? row.map((cell) => (typeof cell === 'string' ? stripControlCharacters(cell) : cell))
        : row;
    return `${csvLine(shown, this.#csv)}\n`;
  }

  #jsonOf(result: FileResult): string {
    const { cells, value, uncertainty, dof, low, high, status, warnings, modelUncertainty } = result;
    const label = this.#flags.group === undefined ? undefined : String(cells[0]);
    const parts = this.#flags.budget && { modelUncertainty, measurementUncertainty: measurementOf(result) };
    return JSON.stringify({ label, value, uncertainty, dof, low, high, status, warnings, ...parts });
  }

  async write(results: readonly FileResult[]): Promise<void> {
    if (results.length === 0) return;
    const text = this.#flags.json
      ? `${this.#started ? ',' : '['}\n${results.map((result) => this.#jsonOf(result)).join(',\n')}`
      : `${this.#started ? '' : this.#header}${results.map((result) => this.#csvOf(result)).join('')}`;
    this.#started = true;
    await this.#output.write(text);
  }

  async finish(): Promise<void> {
    if (this.#flags.json) await this.#output.write(this.#started ? '\n]\n' : '[]\n');
    await this.#output.finish();
  }
}
