import { type Command, Option } from 'commander';
import type { Wanted } from '../show/result-flags.ts';
import { chosenFrom, examples, readAs, repeated, SHARED, withReadingFlags } from './options.ts';

export function convertCommand(program: Command, wanted: Wanted): Command {
  const given = wanted === 'stimulus' ? 'responses' : 'stimuli';
  const command = program
    .command(wanted)
    .description(`turn ${given} into the ${wanted}, with its uncertainty`)
    .argument('<calibration>', 'a saved calibration')
    .argument('[readings...]', `${given}: 3.2, 3.2+-0.01, 3.20(1) or 3.2±0.3%`)
    .optionsGroup('Results:')
    .option('-o, --output <file>', 'write CSV, or JSON with --json, to a file; .xlsx gives a workbook')
    .option(...SHARED.json)
    .option(...SHARED.coverage, readAs('coverage'))
    .option(...SHARED.extrapolate)
    .option('--budget', 'show what the calibration and the reading each contribute')
    .option('--warnings', "add a column with each result's warnings to CSV")
    .option(...SHARED.monteCarlo, readAs('monte-carlo'))
    .option(...SHARED.seed, readAs('seed'));
  if (wanted === 'stimulus')
    command.addOption(
      chosenFrom('--interval <kind>', 'inversion inverts the prediction band (default: linear)', [
        'linear',
        'inversion',
      ]),
    );
  command
    .helpOption('-h, --help', 'show this help')
    .optionsGroup('Readings in a file:')
    .addOption(
      new Option('--input <file>', 'read them from a table of any length; - for standard input').conflicts([
        'monteCarlo',
        'interval',
      ]),
    )
    .option('--column <col>', 'the column of readings: a header, or a number from 1')
    .option(
      '--u <u>',
      'their standard uncertainty: a column, a constant (0.5, 2.0), a percentage (2%) or none',
    )
    .option(...SHARED.k, readAs('k'))
    .option(...SHARED.group);
  if (wanted === 'stimulus') command.option(...SHARED.internalStandard).option(...SHARED.dilution);
  return withReadingFlags(command)
    .option(...SHARED.table)
    .option(...SHARED.fillDown, repeated)
    .addHelpText(
      'after',
      examples(
        `${wanted} calibration.json 0.7 1.25+-0.004`,
        `${wanted} calibration.json --input readings.csv -o results.csv`,
      ),
    );
}
