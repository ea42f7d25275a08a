import {
  type CorrectionOptions,
  corrections,
  correctionsTable,
  doubtAboutCorrections,
  formatTable,
  remarksOn,
  remindersOf,
} from '@polycal/report';
import { extensionOf, requireSuitableName } from '../io/extension.ts';
import { readCalibration } from '../io/input.ts';
import { writeAll } from '../io/output.ts';
import { requireSeparate } from '../io/separate.ts';
import { say } from '../io/terminal.ts';
import { cellsFile } from '../show/cells-file.ts';
import { anyFailed } from '../show/exit-code.ts';
import type { Offered } from '../show/remedies.ts';
import { sayAll } from '../show/remedies.ts';
import type { Labelled } from '../show/result-flags.ts';

interface CorrectionFlags extends CorrectionOptions {
  readonly json?: boolean;
  readonly output?: string;
}

const KEYS = ['indication', 'value', 'correction', 'expanded', 'k'] as const;

export async function runCorrections(
  path: string,
  { json, output, ...options }: CorrectionFlags,
  offered: Offered,
): Promise<number> {
  requireSuitableName(output, json ? 'json' : 'results');
  requireSeparate([path], [output]);
  const fit = await readCalibration(path);
  const rows = corrections(fit, options);
  const results = rows.map(({ indication, conversion }): Labelled => [String(indication), conversion]);
  for (const doubt of [doubtAboutCorrections(fit) ?? [], remindersOf(fit)].flat()) say('warning', doubt);
  sayAll(remarksOn(results), offered);
  const extension = extensionOf(output);
  if (json || extension === 'json') {
    await writeAll([[output, `${JSON.stringify(rows, [...KEYS], 2)}\n`]]);
  } else if (output && ['csv', 'tsv', 'xlsx'].includes(extension)) {
    const cells = rows.map((row) => [...KEYS.map((key) => row[key] ?? ''), row.conversion.row.status]);
    await writeAll([[output, await cellsFile(output, [[...KEYS, 'status'], ...cells])]]);
  } else {
    const table = correctionsTable(fit, rows, options);
    await writeAll([[output, `${formatTable(table)}\n\n${table.note}\n`]]);
  }
  return anyFailed(results) ? 1 : 0;
}
