import type { OptionGroup } from '@polycal/workflow';
import { Method, OPTIONS } from '@polycal/workflow';
import type { Command } from 'commander';
import { DATA, examples, flagOf } from './options.ts';

/** The headings of the help, with the few flags that most people need first. */
const HEADINGS: Record<OptionGroup, string> = {
  common: 'Most used:',
  run: 'A run with checks and samples:',
  rows: 'Which rows:',
  uncertainties: 'Uncertainties and weights:',
  curve: 'The curve:',
  table: 'Finding the table:',
  derived: 'Formulas, budgets and conformity:',
  results: 'Results and the record:',
};

/** Adds `polycal fit`. The values of its flags stay as text, for `Method` to read as it reads those of a file. */
export function fitCommand(program: Command): Command {
  const command = program
    .command('fit')
    .description('fit a calibration to a table of standards')
    .argument('<data>', DATA);
  for (const [group, heading] of Object.entries(HEADINGS)) {
    command.optionsGroup(heading);
    for (const option of Object.values(OPTIONS))
      if (option.group === group) command.addOption(flagOf(option));
    if (group === 'common')
      command.option('--method <file>', 'take flags from a JSON file; those given here win');
  }
  return command.addHelpText(
    'after',
    examples(
      'fit standards.csv --cautious -o curve.json --report curve.html',
      'fit run.csv --by analyte --weights 1/x^2 --accept 15%',
    ),
  );
}

/** The flags that were typed, but for `--method`. */
export function typedMethod(command: Command): Method {
  const flags = command.options.map((option) => [
    option.name(),
    command.getOptionValue(option.attributeName()),
  ]);
  return new Method(Object.fromEntries(flags.filter(([name]) => name !== 'method')));
}
