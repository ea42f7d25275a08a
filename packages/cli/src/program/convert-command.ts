import { OPTIONS } from '@polycal/workflow';
import { type Command, Option } from 'commander';
import { usage } from '../io/failure.ts';
import type { Wanted } from '../show/result-flags.ts';
import { chosenFrom, examples, FOR_TYPED_READINGS, offeredBy, shared, withReadingFlags } from './options.ts';

export function convertCommand(program: Command, wanted: Wanted): Command {
  const given = wanted === 'stimulus' ? 'responses' : 'stimuli';
  const command = program
    .command(wanted)
    .description(`turn ${given} into the ${wanted}, with its uncertainty`)
    .argument('<calibration>', 'a saved calibration')
    .argument('[readings...]', `${given}: 3.2, 3.2+-0.01, 3.20(1) or 3.2±0.3%`)
    .optionsGroup('Results:')
    .option('-o, --output <file>', 'write CSV, or JSON with --json, to a file; .xlsx gives a workbook')
    .addOption(shared(OPTIONS.json))
    .addOption(shared(OPTIONS.verbose))
    .addOption(shared(OPTIONS.coverage))
    .addOption(shared(OPTIONS.extrapolate))
    .addOption(shared(OPTIONS.budget))
    .option('--warnings', "add a column with each result's warnings to CSV")
    .addOption(shared(OPTIONS.monteCarlo))
    .addOption(shared(OPTIONS.seed));
  if (wanted === 'stimulus')
    command
      .addOption(shared(OPTIONS.formula))
      .addOption(shared(OPTIONS.given))
      .addOption(shared(OPTIONS.spec))
      .addOption(shared(OPTIONS.rule))
      .addOption(
        chosenFrom('--interval <kind>', 'inversion inverts the prediction band (default: linear)', [
          'linear',
          'inversion',
        ]),
      );
  command

    .optionsGroup('Readings in a file:')
    .addOption(
      new Option('--input <file>', 'read them from a table of any length; - for standard input').conflicts([
        ...FOR_TYPED_READINGS,
      ]),
    )
    .option('--column <col>', 'the column of readings: a header, or a number from 1')
    .option(
      '--u <u>',
      'their standard uncertainty: a column, a constant (0.5, 2.0), a percentage (2%) or none',
    )
    .addOption(shared(OPTIONS.k))
    .addOption(shared(OPTIONS.group));
  if (wanted === 'stimulus')
    command.addOption(shared(OPTIONS.internalStandard)).addOption(shared(OPTIONS.dilution));
  return withReadingFlags(command)
    .addOption(shared(OPTIONS.table))
    .addOption(shared(OPTIONS.fillDown))
    .addHelpText(
      'after',
      examples(
        `${wanted} calibration.json 0.7 1.25+-0.004`,
        `${wanted} calibration.json --input readings.csv -o results.csv`,
      ),
    );
}

/** Refuses a flag that says how to read a file of readings, if there is no such file. */
export function requireFileForItsFlags(command: Command): void {
  const offered = offeredBy(command);
  const misplaced = command.options.find(
    (option) => command.getOptionValue(option.attributeName()) !== undefined && !offered(option.name()),
  );
  if (misplaced)
    throw usage(
      `${misplaced.long} applies to a file given with --input. Write an uncertainty with its reading: 3.2+-0.01.`,
    );
}
