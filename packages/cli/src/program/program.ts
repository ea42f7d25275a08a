import { ScoringStrategy, type TransformName } from '@polycal/fit';
import { Command, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { runConvert } from '../commands/convert.ts';
import { runExport } from '../commands/export.ts';
import { runReport } from '../commands/report.ts';
import {
  commaList,
  oneOf,
  pair,
  positive,
  probability,
  repeated,
  wholeFrom,
  wholeNumbers,
} from './flag-values.ts';

const examples = (...lines: string[]): string =>
  `\nExample${lines.length > 1 ? 's' : ''}:\n${lines.map((line) => `  polycal ${line}`).join('\n')}`;

const option = (flags: string, description: string, conflicts: string[]): Option =>
  new Option(flags, description).conflicts(conflicts);

const DATA = 'CSV, TSV, text, xlsx, xls or ods; - for standard input';

function withReadingFlags(command: Command): Command {
  return command
    .option('--sheet <name>', 'the sheet of a workbook, by name or number')
    .option('--range <cells>', 'read only these lines (12:30, 12:) or cells (B12:F30)')
    .option('--layout <file>', "for a plate: a grid of the standards' values and the samples' labels")
    .option(
      '--decimal <mark>',
      'point or comma (default: found from the file)',
      oneOf({ point: '.', comma: ',' }),
    )
    .option(
      '--separator <name>',
      'comma, semicolon, tab, bar, space or none (default: found from the file)',
      oneOf({ comma: ',', semicolon: ';', tab: '\t', bar: '|', space: ' ', none: '' }),
    );
}

function withFileFlags(command: Command): Command {
  command
    .option('--k <factor>', 'the uncertainties given are expanded, with this coverage factor', positive)
    .option('--table <which>', "one of the file's tables, by number or by text in its heading")
    .option('--fill-down <col>', 'an empty cell repeats the one above; may be repeated', repeated);
  return withReadingFlags(command);
}

function withResultFlags(command: Command): Command {
  return command
    .option('--extrapolate', 'convert readings beyond the calibrated range')
    .option('--coverage <p>', 'the coverage probability of intervals (default: 0.95)', probability)
    .option('--monte-carlo <trials>', 'check the intervals by refitting redrawn data', wholeFrom(100))
    .option('--seed <n>', 'the seed for --monte-carlo (default: 1)', wholeFrom(0))
    .option('--json', 'print JSON, unrounded');
}

const TRANSFORMS: TransformName[] = ['ln', 'log10', 'sqrt', 'reciprocal', 'reciprocal-kelvin'];

function fitCommand(program: Command): Command {
  const command = program
    .command('fit')
    .description('fit a calibration to a table of standards')
    .argument('<data>', DATA)
    .option('--x <col>', 'the stimulus: a header, or a column number from 1')
    .option('--y <col>', 'the response; repeat it for replicate columns', repeated)
    .addOption(
      option(
        '--ux <u>',
        'standard uncertainty of x: a column, a constant (0.5, 2.0), a percentage (2%) or none',
        ['covX'],
      ),
    )
    .addOption(option('--uy <u>', 'standard uncertainty of y, likewise', ['covY']))
    .option('--shared-ux <u>', 'one error common to every x, given as for --ux; may be repeated', repeated)
    .option('--shared-uy <u>', "one error common to the standards' y, likewise", repeated)
    .option('--u <u>', "standard uncertainty of the samples' readings, likewise")
    .option('--cov-x <file>', 'the covariance matrix of x')
    .option('--cov-y <file>', 'the covariance matrix of y')
    .option('--cov-xy <file>', 'cov(x of the row, y of the column)')
    .addOption(
      option('--weights <rule>', 'relative weights', ['covY', 'covX']).choices([
        '1/x',
        '1/x^2',
        '1/y',
        '1/y^2',
      ]),
    )
    .option(
      '--cautious',
      'allow for unequal scatter, related replicates, the degree and understated uncertainties',
    )
    .option('--estimate-scale', 'the uncertainties are known only up to one factor')
    .addOption(
      option('--transform-x <name>', 'fit the polynomial in this function of x', []).choices(TRANSFORMS),
    )
    .addOption(option('--transform-y <name>', 'fit this function of y', []).choices(TRANSFORMS))
    .addOption(
      option('--powers <list>', 'fit only these powers of x, or of its transform: 0,1,3', [
        'maxDegree',
        'score',
      ]).argParser(wholeNumbers),
    )
    .addOption(option('--degree <n>', 'fit this degree', ['maxDegree']).argParser(wholeFrom(1)))
    .option('--max-degree <n>', 'choose among degrees 1 to n (default: 6)', wholeFrom(1))
    .addOption(
      new Option('--score <strategy>', 'how to choose the degree (default: auto)').choices(
        Object.values(ScoringStrategy),
      ),
    )
    .addOption(option('--through-origin', 'force the curve through (0, 0)', ['through']))
    .option('--through <x,y>', 'force the curve through a point', pair)
    .option('--domain <low,high>', 'where the calibration holds (default: the range of x)', pair)
    .option('--amounts <file>', "the standards' stimuli, joined by label")
    .option('--where <col=value>', 'use only these rows: col=a, col=a|b or col!=a; may be repeated', repeated)
    .option(
      '--exclude <rows>',
      'leave out standards: rows counted from 1 below the header (3,7-9), or labels',
      commaList,
    )
    .option('--allow-non-monotonic', 'let a curve that turns over be chosen')
    .option('--limits', 'give decision, detection and quantification limits')
    .option('--alpha <risk>', 'the risk of a false result, for --limits (default: 0.05)', probability)
    .option('--blank-u <u>', 'the standard uncertainty of a blank reading, for --limits', positive)
    .option('-o, --output <file>', 'save the calibration')
    .option('--report <file>', 'write an HTML report');
  return withResultFlags(withFileFlags(command)).addHelpText(
    'after',
    examples(
      'fit standards.csv --cautious -o calibration.json --report report.html',
      'fit run.xlsx --x conc --y area --weights 1/x^2 --where analyte=nitrite',
    ),
  );
}

function convertCommand(program: Command, wanted: 'stimulus' | 'response'): Command {
  const given = wanted === 'stimulus' ? 'responses' : 'stimuli';
  const command = program
    .command(wanted)
    .description(`turn ${given} into the ${wanted}, with its uncertainty`)
    .argument('<calibration>', 'a saved calibration')
    .argument('[readings...]', `${given}: 3.2, 3.2+-0.01, 3.20(1) or 3.2±0.3%`)
    .addOption(
      option('--input <file>', 'read them from a table of any length; - for standard input', [
        'monteCarlo',
        'interval',
      ]),
    )
    .option('--column <col>', 'the column of readings: a header, or a number from 1')
    .option(
      '--u <u>',
      'their standard uncertainty: a column, a constant (0.5, 2.0), a percentage (2%) or none',
    )
    .option('--group <col>', 'rows that agree in this column are replicates of one sample')
    .option('--budget', 'show what the calibration and the reading each contribute')
    .option('--warnings', "add a column with each result's warnings to CSV")
    .option('-o, --output <file>', 'write CSV, or JSON with --json, to a file; .xlsx gives a workbook');
  if (wanted === 'stimulus') {
    command.addOption(
      new Option('--interval <kind>', 'inversion inverts the prediction band (default: linear)').choices([
        'linear',
        'inversion',
      ]),
    );
  }
  return withResultFlags(withFileFlags(command)).addHelpText(
    'after',
    examples(
      `${wanted} calibration.json 0.7 1.25+-0.004`,
      `${wanted} calibration.json --input readings.csv -o results.csv`,
    ),
  );
}

/** The commands and their flags. The table reader and the workbench are loaded only when they are used, to keep start-up short. */
export function createProgram(args: readonly string[], exitWith: (code: number) => void): Command {
  const software = `polycal ${manifest.version}`;
  const program = new Command('polycal')
    .description('Fit polynomial calibration functions, and turn readings into values with uncertainty.')
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('Add --help for the flags and an example.')
    .addHelpText('after', examples('fit standards.csv -o calibration.json', 'stimulus calibration.json 0.7'));
  fitCommand(program).action(async (data, flags) => {
    const options = args.slice(1).toSpliced(args.indexOf(data, 1) - 1, 1);
    exitWith(await (await import('../commands/fit.ts')).runFit(data, flags, { options, software }));
  });
  for (const wanted of ['stimulus', 'response'] as const) {
    convertCommand(program, wanted).action(async (calibration, readings, flags) => {
      exitWith(await runConvert(wanted, calibration, readings, flags));
    });
  }
  withReadingFlags(program.command('inspect'))
    .description("list a file's sheets and tables, and the role that each column would get")
    .argument('<data>', DATA)
    .option('--json', 'print JSON')
    .addHelpText('after', examples('inspect export.txt'))
    .action(async (data, flags) => (await import('../commands/inspect.ts')).runInspect(data, flags));
  program
    .command('report')
    .description('write the HTML report of a saved calibration')
    .argument('<calibration>', 'a saved calibration')
    .addOption(
      new Option('--plot <kind>', 'write one plot as SVG in its place').choices([
        'curve',
        'residuals',
        'uncertainty',
      ]),
    )
    .option('-o, --output <file>', 'where to write it (default: standard output)')
    .addHelpText(
      'after',
      examples('report calibration.json -o report.html', 'report calibration.json --plot curve -o curve.svg'),
    )
    .action(runReport);
  program
    .command('export')
    .description('print code or formulas that evaluate a saved calibration')
    .argument('<calibration>', 'a saved calibration')
    .addOption(
      new Option('--to <target>', 'the language')
        .choices(['c', 'python', 'js', 'excel'])
        .makeOptionMandatory(),
    )
    .option('-o, --output <file>', 'where to write it (default: standard output)')
    .addHelpText('after', examples('export calibration.json --to c -o calibration.c'))
    .action(runExport);
  program
    .command('ui')
    .description('write the workbench, one page that runs offline in a browser')
    .option(
      '-o, --output <file>',
      'where to write it (default: polycal-workbench.html, which is then opened)',
    )
    .addHelpText('after', examples('ui'))
    .action(async (flags) => (await import('../commands/ui.ts')).runUi(flags, software));
  return program;
}
