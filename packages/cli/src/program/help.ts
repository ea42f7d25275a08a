// `-h` is one screen, and `--help` is everything.
import { type Command, Help, type Option } from 'commander';

/** The commands, by what the user wants to do. */
const PURPOSES: Readonly<Record<string, readonly string[]>> = {
  'Make a calibration:': ['fit', 'define', 'inspect'],
  'Convert readings:': ['stimulus', 'response'],
  'Report and judge it:': ['report', 'corrections', 'compare'],
  'Take it elsewhere:': ['export', 'ui'],
};

const OF_CONVERTING = ['output', 'json', 'extrapolate', 'budget', 'input', 'u'];

/** The flags that most people need, for the commands that have too many to show them all. */
const MOST_NEEDED: Readonly<Record<string, readonly string[]>> = {
  fit: ['x', 'y', 'cautious', 'output', 'report', 'verbose', 'by', 'uy', 'weights', 'degree', 'json'],
  define: ['coefficients', 'domain', 'covariance', 'shared-ux', 'k', 'output'],
  stimulus: OF_CONVERTING,
  response: OF_CONVERTING,
  corrections: ['to', 'from', 'step', 'u', 'tolerance', 'output'],
  export: ['to', 'output', 'prefix', 'scale', 'template'],
};

const placeOf = (command: Command): number => Object.values(PURPOSES).flat().indexOf(command.name());

/** Lists the commands under their purposes. If `isShort`, each command shows only the flags that most people need. */
export function arrangeHelp(program: Command, isShort: boolean): void {
  const usual = new Help();
  for (const [heading, names] of Object.entries(PURPOSES))
    for (const command of program.commands) if (names.includes(command.name())) command.helpGroup(heading);
  program.configureHelp({
    visibleCommands: (command) => command.commands.toSorted((a, b) => placeOf(a) - placeOf(b)),
    groupItems: (_, visible, groupOf) => usual.groupItems(visible, visible, groupOf),
    ...(isShort && { subcommandTerm: (command) => command.name() }),
  });
  for (const command of isShort ? program.commands : []) {
    const needed = MOST_NEEDED[command.name()];
    if (!needed) continue;
    const isNeeded = (option: Option): boolean => needed.includes(option.name());
    command.configureHelp({
      visibleOptions: () => command.options.filter(isNeeded),
      groupItems: (_, visible) => new Map([['Options:', visible]]),
    });
    command.addHelpText('after', `\nAll ${command.options.length} options: polycal ${command.name()} --help`);
  }
}
