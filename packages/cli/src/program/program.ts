import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { runConvert } from '../commands/convert.ts';
import { runExport } from '../commands/export.ts';
import { runReport } from '../commands/report.ts';
import { convertCommand, requireFileForItsFlags } from './convert-command.ts';
import { defineCommand } from './define-command.ts';
import { fitCommand, typedMethod } from './fit-command.ts';
import { arrangeHelp } from './help.ts';
import { DATA, examples, offeredBy, typedFlags, withReadingFlags } from './options.ts';
import { compareCommand, correctionsCommand, exportCommand, reportCommand } from './saved-commands.ts';

/** The commands and their flags. The table reader and the workbench are loaded only when they are used, to keep start-up short. */
export function createProgram(args: readonly string[], exitWith: (code: number) => void): Command {
  const software = `polycal ${manifest.version}`;
  const program = new Command('polycal')
    .description('Fit calibration curves, and turn readings into values with their uncertainty.')
    .version(manifest.version)
    .helpOption('-h, --help', '-h shows the flags that most people need, and --help all')
    .exitOverride()
    .showHelpAfterError('Add -h for the usual flags and an example.')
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
    .description("list a file's tables, and the role that each column would get")
    .argument('<data>', DATA)
    .option('--json', 'print JSON')
    .addHelpText('after', examples('inspect export.txt'))
    .action(async (data, flags) => (await import('../commands/inspect.ts')).runInspect(data, flags));
  reportCommand(program).action(async (calibration, flags) => exitWith(await runReport(calibration, flags)));
  correctionsCommand(program).action(async (calibration, flags, command) =>
    exitWith(
      await (await import('../commands/corrections.ts')).runCorrections(
        calibration,
        flags,
        offeredBy(command),
      ),
    ),
  );
  compareCommand(program).action(async (calibrations, flags) =>
    exitWith(await (await import('../commands/compare.ts')).runCompare(calibrations, flags)),
  );
  exportCommand(program).action(async (calibration, flags, command) =>
    exitWith(await runExport(calibration, flags, typedFlags(command))),
  );
  program
    .command('ui')
    .description('write the workbench, one page that runs offline in a browser')
    .option(
      '-o, --output <file>',
      'where to write it (default: polycal-workbench.html, which is then opened)',
    )
    .addHelpText('after', examples('ui'))
    .action(async (flags) => (await import('../commands/ui.ts')).runUi(flags, software));
  arrangeHelp(program, !args.includes('--help') && args[0] !== 'help');
  return program;
}
