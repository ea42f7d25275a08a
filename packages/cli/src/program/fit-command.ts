import { ScoringStrategy } from '@polycal/fit';
import { Method } from '@polycal/workflow';
import type { Command } from 'commander';
import { DATA, type Described, examples, repeated, SHARED } from './options.ts';

/** The flags by task, with the few that most people need first. */
const GROUPS: Record<string, readonly Described[]> = {
  'Most used:': [
    ['--x <col>', 'the stimulus: a header, or a column number from 1'],
    ['--y <col>', 'the response; may be repeated, for replicate columns'],
    ['--cautious', 'allow for unequal scatter, related replicates, the degree and understated uncertainties'],
    ['-o, --output <file>', 'save the calibration; with --by, name a folder'],
    ['--report <file>', 'write an HTML report'],
    ['--method <file>', 'take flags from a JSON file; those given here win'],
  ],
  'A run with checks and samples:': [
    ['--type <col>', 'says which rows are standards, checks (QC), blanks and samples'],
    SHARED.internalStandard,
    SHARED.dilution,
    SHARED.group,
    ['--by <col>', 'one calibration for each analyte, channel or day in this column'],
    ['--accept <rule>', 'judge the run: 10%, a tolerance (0.05) or ich-m10; exit code 3 if it is rejected'],
  ],
  'Which rows:': [
    ['--where <col=value>', 'use only these rows: col=a, col=a|b or col!=a; may be repeated'],
    [
      '--exclude <rows>',
      'leave out standards: rows counted from 1 below the header (3,7-9), or labels; may be repeated',
    ],
    ['--exclude-reason <text>', 'why, for the record; may be repeated, once for each --exclude'],
  ],
  'Uncertainties and weights:': [
    ['--weights <rule>', 'relative weights: 1/x, 1/x^2, 1/y or 1/y^2'],
    ['--ux <u>', 'standard uncertainty of x: a column, a constant (0.5, 2.0), a percentage (2%) or none'],
    ['--uy <u>', 'standard uncertainty of y, likewise'],
    ['--u <u>', "standard uncertainty of the samples' readings, likewise"],
    ['--shared-ux <u>', 'one error common to every x, given as for --ux; may be repeated'],
    ['--shared-uy <u>', "one error common to the standards' y, likewise; may be repeated"],
    SHARED.k,
    ['--cov-x <file>', 'the covariance matrix of x'],
    ['--cov-y <file>', 'the covariance matrix of y'],
    ['--cov-xy <file>', 'cov(x of the row, y of the column)'],
    ['--estimate-scale', 'the uncertainties are known only up to one factor'],
  ],
  'The curve:': [
    ['--degree <n>', 'fit this degree'],
    ['--max-degree <n>', 'choose among degrees 1 to n (default: 6)'],
    [
      '--score <strategy>',
      `how to choose the degree: ${Object.values(ScoringStrategy).join(', ')} (default: auto)`,
    ],
    [
      '--transform-x <name>',
      'fit the polynomial in this function of x: ln, log10, sqrt, reciprocal or reciprocal-kelvin',
    ],
    ['--transform-y <name>', 'fit this function of y, likewise'],
    ['--powers <list>', 'fit only these powers of x, or of its transform: 0,1,3'],
    ['--through-origin', 'force the curve through (0, 0)'],
    ['--through <x,y>', 'force the curve through a point'],
    ['--domain <low,high>', 'where the calibration holds (default: the range of x)'],
    ['--allow-non-monotonic', 'let a curve that turns over be chosen'],
  ],
  'Finding the table:': [
    SHARED.sheet,
    SHARED.table,
    SHARED.range,
    SHARED.fillDown,
    ['--amounts <file>', "the standards' stimuli, joined by label"],
    SHARED.layout,
    SHARED.decimal,
    SHARED.separator,
  ],
  'Results and the record:': [
    ['--results <file>', "write the samples' results as .csv, .tsv, .xlsx or .json"],
    SHARED.json,
    SHARED.coverage,
    SHARED.extrapolate,
    ['--limits', 'give decision, detection and quantification limits, and flag results below them'],
    ['--alpha <risk>', 'the risk of a false result, for --limits (default: 0.05)'],
    ['--blank-u <u>', 'the standard uncertainty of a blank reading, for --limits'],
    SHARED.monteCarlo,
    SHARED.seed,
    [
      '--record <key=value>',
      'keep a fact with the calibration, such as the date or the operator; may be repeated',
    ],
  ],
};

/** Its values stay as text, for `Method` to read as it reads those of a file. */
export function fitCommand(program: Command): Command {
  const command = program
    .command('fit')
    .description('fit a calibration to a table of standards')
    .argument('<data>', DATA);
  for (const [heading, flags] of Object.entries(GROUPS)) {
    command.optionsGroup(heading);
    for (const [flag, description] of flags) {
      if (description.includes('may be repeated')) command.option(flag, description, repeated);
      else command.option(flag, description);
    }
  }
  return command
    .helpOption('-h, --help', 'show this help')
    .addHelpText(
      'after',
      examples(
        'fit standards.csv --cautious -o calibration.json --report report.html',
        'fit run.csv --by analyte --internal-standard IS --weights 1/x^2 --accept 15%',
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
