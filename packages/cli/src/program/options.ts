import { Method } from '@polycal/workflow';
import { type Command, InvalidArgumentError, Option } from 'commander';

/** A flag as help shows it, and what it does. */
export type Described = readonly [flags: string, description: string];

export const examples = (...lines: string[]): string =>
  `\nExample${lines.length > 1 ? 's' : ''}:\n${lines.map((line) => `  polycal ${line}`).join('\n')}`;

export const DATA = 'CSV, TSV, text, xlsx, xls or ods; - for standard input';

export const repeated = (text: string, before: string[] = []): string[] => [...before, text];

/** Reads a value as `polycal fit` reads that of this flag, so that a flag means one thing everywhere. */
export const readAs =
  (flag: 'k' | 'decimal' | 'separator' | 'coverage' | 'monte-carlo' | 'seed') =>
  (text: string): unknown => {
    try {
      const { provenance: _, ...choice } = new Method({ [flag]: text }).toChoices();
      return Object.values(choice)[0];
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message.replace(/^.*"\. /s, ''));
    }
  };

export function number(text: string): number {
  const value = /^\s*$|^0[box]/i.test(text) ? Number.NaN : Number(text.replace(/^−/, '-'));
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError('Give a number, such as 2.5.');
}

export const chosenFrom = (flags: string, description: string, choices: readonly string[]): Option =>
  new Option(flags, description).choices(choices);

/** The flags that several commands have. */
export const SHARED = {
  sheet: ['--sheet <name>', 'the sheet of a workbook, by name or number'],
  table: ['--table <which>', "one of the file's tables, by number or by text in its heading"],
  range: ['--range <cells>', 'read only these lines (12:30, 12:) or cells (B12:F30)'],
  fillDown: ['--fill-down <col>', 'an empty cell repeats the one above; may be repeated'],
  layout: ['--layout <file>', "for a plate: a grid of the standards' values and the samples' labels"],
  decimal: ['--decimal <mark>', 'point or comma (default: found from the file)'],
  separator: [
    '--separator <name>',
    'comma, semicolon, tab, bar, space or none (default: found from the file)',
  ],
  k: ['--k <factor>', 'the uncertainties given are expanded, with this coverage factor'],
  internalStandard: ['--internal-standard <col>', 'divide each response by this column'],
  dilution: ['--dilution <col>', "multiply each sample's result and uncertainty by this column"],
  group: ['--group <col>', 'rows that agree in this column are replicates of one sample'],
  extrapolate: ['--extrapolate', 'convert readings beyond the calibrated range'],
  coverage: ['--coverage <p>', 'the coverage probability of intervals (default: 0.95)'],
  monteCarlo: ['--monte-carlo <trials>', 'check the intervals by refitting redrawn data'],
  seed: ['--seed <n>', 'the seed for --monte-carlo (default: 1)'],
  json: ['--json', 'print JSON, unrounded'],
} as const;

export function withReadingFlags(command: Command): Command {
  return command
    .option(...SHARED.sheet)
    .option(...SHARED.range)
    .option(...SHARED.layout)
    .option(...SHARED.decimal, readAs('decimal'))
    .option(...SHARED.separator, readAs('separator'));
}
