// The commands that start from saved calibrations.

import { OPTIONS } from '@polycal/workflow';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ExportFlags } from '../commands/export.ts';
import { TARGETS } from '../commands/export.ts';
import { say } from '../io/terminal.ts';
import { chosenFrom, examples, number, numbers, repeatable, shared } from './options.ts';

const SAVED = 'a saved calibration';
const SAVED_COVERAGE = 'the coverage probability (default: as it was fitted)';
const TO_OUTPUT = 'where to write it (default: standard output)';

const withTolerance = (command: Command): Command =>
  command.addOption(shared(OPTIONS.tolerance)).addOption(shared(OPTIONS.rule));

/** Adds the flags of a table of corrections, but for its last row. */
function withTableFlags(command: Command): Command {
  return withTolerance(
    command
      .option(
        '--from <indication>',
        'the first indication (default: a round one in the calibrated range)',
        number,
      )
      .option('--step <size>', 'the step between indications (default: a round one)', number)
      .option(
        '--u <u>',
        "the standard uncertainty of an indication (default: the calibration's own scatter)",
        number,
      )
      .addOption(shared(OPTIONS.coverage, SAVED_COVERAGE))
      .addOption(shared(OPTIONS.extrapolate)),
  );
}

export function reportCommand(program: Command): Command {
  const command = program
    .command('report')
    .description('write the HTML report of a saved calibration')
    .argument('<calibration>', SAVED)
    .addOption(
      chosenFrom('--plot <kind>', 'write one plot as SVG in its place', [
        'curve',
        'residuals',
        'uncertainty',
        'influence',
        'hysteresis',
        'drift',
      ]),
    )
    .addOption(shared(OPTIONS.coverage, SAVED_COVERAGE))
    .addOption(shared(OPTIONS.extrapolate))
    .option('--u <u>', 'the standard uncertainty of an indication, for the table of corrections', number);
  return withTolerance(command)
    .option('-o, --output <file>', TO_OUTPUT)
    .addHelpText(
      'after',
      examples('report calibration.json -o report.html', 'report calibration.json --plot curve -o curve.svg'),
    );
}

export function correctionsCommand(program: Command): Command {
  const command = program
    .command('corrections')
    .description("print the corrections to an instrument's indications")
    .argument('<calibration>', SAVED)
    .option('--to <indication>', 'the last indication (default: the end of the calibrated range)', number);
  return withTableFlags(command)
    .addOption(shared(OPTIONS.json))
    .option('-o, --output <file>', 'where to write it; .csv, .tsv, .xlsx and .json are unrounded')
    .addHelpText(
      'after',
      examples(
        'corrections calibration.json --from 0 --to 100 --step 10 --u 0.003',
        'corrections calibration.json --tolerance 0.1',
      ),
    );
}

/** `corrections` has `--to` for its last row, so a certificate's table takes a number there too. */
function targetOrLast(text: string, before: ExportFlags['to'] | undefined): ExportFlags['to'] {
  const target = TARGETS.find((each) => each === text);
  if (target && before?.target)
    say('warning', `--to is given more than once. "${target}" is used in place of "${before.target}".`);
  if (target) return { ...before, target };
  if (/^[-−+.\d]/.test(text)) return { ...before, last: number(text) };
  throw new InvalidArgumentError(`Allowed choices are ${TARGETS.join(', ')}.`);
}

export function exportCommand(program: Command): Command {
  const command = program
    .command('export')
    .description('write a calibration as code, formulas or a digital certificate')
    .argument('<calibration>', `${SAVED}; for --to csv, a folder of them`)
    .addOption(
      repeatable(
        new Option('--to <target>', `one of ${TARGETS.join(', ')}`)
          .argParser(targetOrLast)
          .makeOptionMandatory(),
      ),
    )
    .option('-o, --output <file>', TO_OUTPUT)

    .optionsGroup('For C:')
    .option('--prefix <name>', 'what every name starts with (default: polycal)')
    .option('--clamp', 'give the nearest end for what is out of range')
    .option(
      '--max-error <e>',
      "c-float and c-int: the most that a result may be off (default: a tenth of the curve's uncertainty)",
      number,
    )
    .option('--scale <factor>', 'c-int: the result is the stimulus times this (default: 1)', number)
    .option('--reading-scale <factor>', 'c-int: the argument is the reading times this (default: 1)', number)
    .optionsGroup('For --to dcc, where a second --to gives the last indication:')
    .option('--template <file>', "a certificate of your laboratory's own, whose administrative data are kept")
    .option('--x-unit <unit>', 'the D-SI spelling of the unit of the stimulus, if it is not known')
    .option('--y-unit <unit>', 'that of the response');
  return withTableFlags(command).addHelpText(
    'after',
    examples(
      'export calibration.json --to c -o calibration.c',
      'export calibration.json --to c-int --scale 1000 --prefix sensor -o sensor.c',
      'export calibration.json --to dcc --template ours.xml -o certificate.xml',
    ),
  );
}

export function compareCommand(program: Command): Command {
  return program
    .command('compare')
    .description('tell whether an instrument has changed, and when it is due')
    .argument(
      '<calibrations...>',
      'the old and the new one; or three or more, each made with --record date=YYYY-MM-DD',
    )
    .option('--at <a,b,…>', 'the stimuli at which to give the change (default: round ones)', numbers)
    .addOption(
      shared(
        OPTIONS.tolerance,
        'the most that it may change by: 0.1, 0.5% or 0.15+0.2%; exit code 3 unless it passes',
      ),
    )
    .addOption(shared(OPTIONS.rule))
    .addOption(shared(OPTIONS.coverage))
    .addOption(shared(OPTIONS.json))
    .addOption(shared(OPTIONS.report))
    .addHelpText(
      'after',
      examples(
        'compare 2024.json 2025.json',
        'compare 2023.json 2024.json 2025.json --tolerance 0.5% --report drift.html',
      ),
    );
}
