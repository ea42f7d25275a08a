import { OPTIONS } from '@polycal/workflow';
import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { runConvert } from '../commands/convert.ts';
import { runExport } from '../commands/export.ts';
import { runReport } from '../commands/report.ts';
import { convertCommand, requireFileForItsFlags } from './convert-command.ts';
import { defineCommand } from './define-command.ts';
import { fitCommand, typedMethod } from './fit-command.ts';
import { chosenFrom, DATA, examples, number, offeredBy, shared, withReadingFlags } from './options.ts';

const SAVED_COVERAGE = 'the coverage probability (default: as it was fitted)';

/** The commands and their flags. The table reader and the workbench are loaded only when they are used, to keep start-up short. */
export function createProgram(args: readonly string[], exitWith: (code: number) => void): Command {
  const software = `polycal ${manifest.version}`;
  const program = new Command('polycal')
    .description('Fit polynomial calibration functions, and turn readings into values with uncertainty.')
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('Add --help for the flags and an example.')
    .addHelpText('after', examples('fit standards.csv -o calibration.json', 'stimulus calibration.json 0.7'));
  fitCommand(program).action(async (data, { method }, command) => {
    const options = args.slice(1).toSpliced(args.indexOf(data, 1) - 1, 1);
    exitWith(
      await (await import('../commands/fit.ts')).runFit(data, typedMethod(command), method, {
        options,
        software,
      }),
    );
  });
  defineCommand(program).action(async (flags) =>
    (await import('../commands/define.ts')).runDefine({
      ...flags,
      provenance: { options: args.slice(1), software },
    }),
  );
  for (const wanted of ['stimulus', 'response'] as const) {
    convertCommand(program, wanted).action(async (calibration, readings, flags, command) => {
      requireFileForItsFlags(command);
      exitWith(await runConvert(wanted, calibration, readings, flags, offeredBy(command)));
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
    .option('--u <u>', 'the standard uncertainty of an indication, for the table of corrections', number)
    .option('-o, --output <file>', 'where to write it (default: standard output)')
    .addHelpText(
      'after',
      examples('report calibration.json -o report.html', 'report calibration.json --plot curve -o curve.svg'),
    )
    .action(runReport);
  program
    .command('corrections')
    .description('print the table of corrections for an instrument that indicates its stimulus')
    .argument('<calibration>', 'a saved calibration')
    .option(
      '--from <indication>',
      'the first indication (default: a round one in the calibrated range)',
      number,
    )
    .option('--to <indication>', 'the last (default: the end of that range)', number)
    .option('--step <size>', 'the step between them (default: a round one)', number)
    .option(
      '--u <u>',
      "the standard uncertainty of an indication (default: the calibration's own scatter)",
      number,
    )
    .addOption(shared(OPTIONS.coverage, SAVED_COVERAGE))
    .addOption(shared(OPTIONS.extrapolate))
    .addOption(shared(OPTIONS.json))
    .option('-o, --output <file>', 'where to write it; .csv, .tsv, .xlsx and .json are unrounded')
    .addHelpText('after', examples('corrections calibration.json --from 0 --to 100 --step 10 --u 0.003'))
    .action(async (calibration, flags, command) =>
      exitWith(
        await (await import('../commands/corrections.ts')).runCorrections(
          calibration,
          flags,
          offeredBy(command),
        ),
      ),
    );
  program
    .command('export')
    .description('print code or formulas that evaluate a saved calibration')
    .argument('<calibration>', 'a saved calibration')
    .addOption(
      chosenFrom('--to <target>', 'the language', ['c', 'python', 'js', 'excel']).makeOptionMandatory(),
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
