import { formatFit, renderReport, summariseFit } from '@polycal/report';
import type { DefinitionChoices } from '@polycal/workflow';
import { define } from '@polycal/workflow';
import { requireSuitableName } from '../io/extension.ts';
import { Failure, isCoded, usage, withFileName } from '../io/failure.ts';
import { readOptional } from '../io/input.ts';
import type { FileToWrite } from '../io/output.ts';
import { writeAll } from '../io/output.ts';
import { requireSeparate } from '../io/separate.ts';
import { printText, say } from '../io/terminal.ts';
import { VOICE_OF_FIT } from '../show/remedies.ts';

export interface DefineFlags extends Omit<DefinitionChoices, 'covariance'> {
  readonly covariance?: string;
  readonly output?: string;
  readonly report?: string;
  readonly verbose?: boolean;
}

export async function runDefine({
  covariance: path,
  output,
  report,
  verbose,
  ...choices
}: DefineFlags): Promise<void> {
  if (output === '-' || report === '-')
    throw usage('Standard output is for the summary. Give -o and --report the names of files.');
  requireSuitableName(output, 'calibration');
  requireSuitableName(report, 'report');
  requireSeparate([path], [output, report]);
  const covariance = await readOptional(path);
  const fit = await define({ ...choices, covariance }).catch((error) => {
    const isOfFile =
      path !== undefined &&
      isCoded(error) &&
      ['INVALID_COVARIANCE', 'LENGTH_MISMATCH', 'MALFORMED_ROW', 'NOT_A_NUMBER', 'NO_DATA'].includes(
        error.code,
      );
    throw isOfFile ? new Failure(error.code, withFileName(path, error.message), error.remedies) : error;
  });
  for (const { message, code } of fit.warnings) say('warning', `${message} (${code})`);
  const files: FileToWrite[] = [[output, `${JSON.stringify(fit)}\n`]];
  if (report) files.push([report, await renderReport(fit)]);
  await writeAll(files);
  await printText(`${verbose ? formatFit(fit, {}, VOICE_OF_FIT) : summariseFit(fit, VOICE_OF_FIT)}\n`);
}
